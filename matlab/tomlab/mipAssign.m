function Prob = mipAssign(varargin)
    % MIPASSIGN  Put a mixed-integer linear program into TOMLAB's format.
    %
    %   Prob = mipAssign(c, A, b_L, b_U, x_L, x_U, x_0, Name, setupFile, nProblem, IntVars, VarWeight, KNAPSACK, ...
    %                    fIP, xIP, fLowBnd, x_min, x_max, f_opt, x_opt)
    %
    %     IntVars    The integer columns: a mask, or indices. The number of columns, as a scalar, means all of them.
    %     VarWeight  A column with a lower weight is branched on earlier.
    %     KNAPSACK   1 lets xpcb_gl run its heuristic.
    %     fIP        Solutions with a greater objective are not wanted.
    %     xIP        A solution to start from.
    %   The other inputs are those of lpAssign.
    %
    %   See also tomRun, lpAssign, miqpAssign, xpressTL.

    names = {'c', 'A', 'b_L', 'b_U', 'x_L', 'x_U', 'x_0', 'Name', 'setupFile', 'nProblem', 'IntVars', 'VarWeight', ...
             'KNAPSACK', 'fIP', 'xIP', 'fLowBnd', 'x_min', 'x_max', 'f_opt', 'x_opt'};
    Prob = assigned_problem('mipAssign', names, varargin);
end
