function xpknapsTL(varargin)
    % XPKNAPSTL  Solve a 0-1 knapsack problem of OR-Library (J. E. Beasley) with tomRun.
    %
    %   xpknapsTL(P, Run, Cut) has the inputs of xpknaps.
    %
    %   See also xpknaps, tomRun, mipAssign.

    tomRun('xpress-mp', knapsack_run('xpknapsTL', varargin), 2);
end
