function Prob = miqpAssign(varargin)
    % MIQPASSIGN  Put a mixed-integer quadratic program into TOMLAB's format.
    %
    %   Prob = miqpAssign(F, c, A, b_L, b_U, x_L, x_U, x_0, IntVars, VarWeight, fIP, xIP, Name, setupFile, ...
    %                     nProblem, x_min, x_max, f_opt, x_opt)
    %
    %   describes: minimise c'x + x'Fx/2. The other inputs are those of mipAssign, but in another order.
    %
    %   See also tomRun, qpAssign, mipAssign.

    names = {'F', 'c', 'A', 'b_L', 'b_U', 'x_L', 'x_U', 'x_0', 'IntVars', 'VarWeight', 'fIP', 'xIP', 'Name', ...
             'setupFile', 'nProblem', 'x_min', 'x_max', 'f_opt', 'x_opt'};
    Prob = assigned_problem('miqpAssign', names, varargin);
end
