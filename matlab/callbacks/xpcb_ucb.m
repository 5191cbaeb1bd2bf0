function [iPtr, iDir, estdeg, xpcontrol] = xpcb_ucb(iPtr, iDir, estdeg, Prob)
    % XPCB_UCB  Callback 7: choose the branch.
    %
    %   [iPtr, iDir, estdeg, xpcontrol] = xpcb_ucb(iPtr, iDir, estdeg, Prob)
    %
    %   is offered the choice of the search, and may return another.
    %     iPtr       A column, or a set; the sets of sos1 are counted before those of sos2. If the node's relaxation
    %                already satisfies it, the search keeps its own choice.
    %     iDir       The child to solve first: 0 down or 1 up for a column, 2 down or 3 up for a set.
    %     estdeg     By how much that child is expected to worsen the objective.
    %     xpcontrol  Controls to change, or [].
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: node %d branches on %d, direction %d, estimate %g\n', Prob.P, xpProblemAttrib.NODES, ...
            iPtr, iDir, estdeg);
    xpcontrol = [];
end
