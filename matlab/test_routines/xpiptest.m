function xpiptest(varargin)
    % XPIPTEST  Solve three problems with 138 inequalities and 61 general integer columns.
    %
    %   xpiptest(Cut, PreSolve, MipPre, NodeSel, BackTrack, xpcontrol)
    %
    %   The inputs are those of xpbiptest. The problems are 4, 5 and 6 of mip_prob: generated from seeds, in the shape
    %   of TOMLAB's ilp061, ilp062 and ilp063.
    %
    %   See also xpbiptest, mip_prob.

    solve_with_strategy('xpiptest', 4:6, varargin);
end
