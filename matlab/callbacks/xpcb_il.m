function [should_quit, xpcontrol] = xpcb_il(x, slack, pi, rc, Prob)
    % XPCB_IL  Callback 8: the simplex log.
    %
    %   [quit, xpcontrol] = xpcb_il(x, slack, pi, rc, Prob)
    %
    %   is called for a continuous model at iteration 0, every LPLOG iterations, and at the last one. x, slack, pi and
    %   rc are empty. A nonzero quit stops the solve, and xpcontrol holds controls to change, or is empty.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: iteration %d, objective %.10g\n', Prob.P, xpProblemAttrib.SIMPLEXITER, ...
            xpProblemAttrib.LPOBJVAL);
    should_quit = 0;
    xpcontrol = [];
end
