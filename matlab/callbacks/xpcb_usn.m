function [node, xpcontrol] = xpcb_usn(node, Prob)
    % XPCB_USN  Callback 1: select the next node.
    %
    %   [node, xpcontrol] = xpcb_usn(node, Prob)
    %
    %   is offered the node that the search would solve next, and may return any open node instead. The root is node
    %   1, and branching number k makes the nodes 2k and 2k + 1. xpcontrol holds controls to change, or is empty; a
    %   struct as the first output is xpcontrol too.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpProblemAttrib
    fprintf('Problem %d: node %d is next, of %d open\n', Prob.P, node, xpProblemAttrib.ACTIVENODES);
    xpcontrol = [];
end
