function xpbiptest(varargin)
    % XPBIPTEST  Solve three problems with 27 rows and over 1600 binary columns.
    %
    %   xpbiptest(Cut, PreSolve, MipPre, NodeSel, BackTrack, xpcontrol)
    %
    %   The first five inputs set the controls CUTSTRATEGY, PRESOLVE, MIPPRESOLVE, NODESELECTION and BACKTRACK, and
    %   xpcontrol sets any others. Each may be empty or left out. The problems are 9, 10 and 11 of mip_prob: generated
    %   from seeds, in the shapes of TOMLAB's bilp1, bilp2 and bilp1211.
    %
    %   See also xpiptest, mip_prob.

    solve_with_strategy('xpbiptest', 9:11, varargin);
end
