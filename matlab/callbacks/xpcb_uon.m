function Feasible = xpcb_uon(Prob)
    % XPCB_UON  Callback 3: a node's relaxation has been solved.
    %
    %   Feasible = xpcb_uon(Prob)
    %
    %   returns 0 to accept the node, or 1 to discard it with any solution at it. It is called again whenever the
    %   relaxation has been tightened.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_upn, xpcb_cm.

    global xpProblemAttrib
    fprintf('Problem %d: node %d has the objective %.10g\n', Prob.P, xpProblemAttrib.NODES, xpProblemAttrib.LPOBJVAL);
    Feasible = 0;
end
