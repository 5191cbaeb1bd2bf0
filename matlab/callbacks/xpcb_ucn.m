function xpcontrol = xpcb_ucn(node, Prob)
    % XPCB_UCN  Callback 6: a node cannot beat the cutoff.
    %
    %   xpcontrol = xpcb_ucn(node, Prob)
    %
    %   returns a struct of controls to change, or [].
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    fprintf('Problem %d: node %d is cut off\n', Prob.P, node);
    xpcontrol = [];
end
