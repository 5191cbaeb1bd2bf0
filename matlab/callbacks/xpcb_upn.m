function Feasible = xpcb_upn(Prob)
    % XPCB_UPN  Callback 2: a node is about to be solved.
    %
    %   Feasible = xpcb_upn(Prob)
    %
    %   returns 0 to let the node be solved, or 1 to discard it.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_uon.

    global xpProblemAttrib
    fprintf('Problem %d: starting node %d at depth %d\n', Prob.P, xpProblemAttrib.NODES, xpProblemAttrib.NODEDEPTH);
    Feasible = 0;
end
