function [should_quit, xpcontrol] = xpcb_bl(x, slack, pi, rc, Prob)
    % XPCB_BL  Callback 10: the barrier log.
    %
    %   [quit, xpcontrol] = xpcb_bl(x, slack, pi, rc, Prob)
    %
    %   is called after each barrier iteration, with the iterate x and its slacks, which are empty for a MIP. pi and
    %   rc are empty. A nonzero quit stops the solve, and xpcontrol holds controls to change, or is empty.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: barrier iteration %d, primal %.10g, dual %.10g\n', Prob.P, xpProblemAttrib.BARITER, ...
            xpProblemAttrib.BARPRIMALOBJ, xpProblemAttrib.BARDUALOBJ);
    should_quit = 0;
    xpcontrol = [];
end
