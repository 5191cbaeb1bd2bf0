function [cuts, xpcontrol] = xpcb_cm(x, Prob)
    % XPCB_CM  Callback 14: add rows during the search.
    %
    %   [cuts, xpcontrol] = xpcb_cm(x, Prob)
    %
    %   is called with the optimum of each node's relaxation, and with every integer candidate. cuts is [], or a struct
    %   with the rows cuts.b_L <= cuts.A * x <= cuts.b_U, where an empty side is infinite. The rows hold from then on in
    %   the whole tree, and a candidate that breaks one is rejected, so they may be constraints that the model leaves
    %   out. xpcontrol holds controls to change, or is empty.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_tcm, xpcb_cmi.

    cuts = [];
    xpcontrol = [];
end
