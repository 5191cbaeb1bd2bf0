function xpcontrol = xpcb_uin(Prob)
    % XPCB_UIN  Callback 4: a node is infeasible.
    %
    %   xpcontrol = xpcb_uin(Prob)
    %
    %   returns a struct of controls to change, or [].
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: node %d is infeasible\n', Prob.P, xpProblemAttrib.NODES);
    xpcontrol = [];
end
