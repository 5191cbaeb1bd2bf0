function Prob = lpAssign(varargin)
    % LPASSIGN  Put a linear program into TOMLAB's format.
    %
    %   Prob = lpAssign(c, A, b_L, b_U, x_L, x_U, x_0, Name, setupFile, nProblem, fLowBnd, x_min, x_max, f_opt, x_opt)
    %
    %   describes: minimise c'x subject to b_L <= A*x <= b_U and x_L <= x <= x_U. The rows' bounds come before the
    %   columns', unlike in xpress, and an empty bound is infinite. Trailing inputs may be left out. Those from x_0
    %   on are stored in Prob, and do not affect the solve.
    %
    %   Example
    %     Result = tomRun('xpress-mp', lpAssign([-3 -5], [1 0; 0 2; 3 2], [], [4 12 18], [0 0]), 1);
    %
    %   See also tomRun, qpAssign, mipAssign, miqpAssign.

    names = {'c', 'A', 'b_L', 'b_U', 'x_L', 'x_U', 'x_0', 'Name', 'setupFile', 'nProblem', 'fLowBnd', ...
             'x_min', 'x_max', 'f_opt', 'x_opt'};
    Prob = assigned_problem('lpAssign', names, varargin);
end
