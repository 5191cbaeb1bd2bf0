function [cuts, xpcontrol] = xpcb_tcm(x, Prob)
    % XPCB_TCM  Callback 15: add rows at the root.
    %
    %   [cuts, xpcontrol] = xpcb_tcm(x, Prob)
    %
    %   is as xpcb_cm, but is called at the root only.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_cm.

    cuts = [];
    xpcontrol = [];
end
