function xpcontrol = xpcb_uis(Prob)
    % XPCB_UIS  Callback 5: a better integer solution has been found.
    %
    %   xpcontrol = xpcb_uis(Prob)
    %
    %   returns a struct of controls to change, or []. The objective is xpProblemAttrib.MIPOBJVAL.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: solution %.10g at node %d\n', Prob.P, xpProblemAttrib.MIPOBJVAL, xpProblemAttrib.NODES);
    xpcontrol = [];
end
