function Prob = qpAssign(varargin)
    % QPASSIGN  Put a quadratic program into TOMLAB's format.
    %
    %   Prob = qpAssign(F, c, A, b_L, b_U, x_L, x_U, x_0, Name, setupFile, nProblem, fLowBnd, x_min, x_max, ...
    %                   f_opt, x_opt)
    %
    %   describes: minimise c'x + x'Fx/2. The other inputs are those of lpAssign.
    %
    %   See also tomRun, lpAssign, miqpAssign.

    names = {'F', 'c', 'A', 'b_L', 'b_U', 'x_L', 'x_U', 'x_0', 'Name', 'setupFile', 'nProblem', 'fLowBnd', ...
             'x_min', 'x_max', 'f_opt', 'x_opt'};
    Prob = assigned_problem('qpAssign', names, varargin);
end
