function PrintResult(Result, varargin)
    % PRINTRESULT  Print the Result of tomRun or xpressTL.
    %
    %   PrintResult(Result, PriLev) prints nothing for PriLev 0, a summary for 1, the solution too for 2 (the
    %   default), and the multipliers and slacks too for 3. The globals MAX_x and MAX_c limit how many values of
    %   columns and of rows are printed; each is 20 unless it is set.
    %
    %   See also tomRun, xpprint.

    if nargin < 1 || ~isscalar(Result) || ~all(isfield(Result, {'Prob', 'ExitText', 'x_k', 'MIP', 'REALtime'}))
        error('farkas:input', 'PrintResult: Result must be the result of tomRun or xpressTL');
    end
    PriLev = number_or('PrintResult', 'PriLev', varargin, 1, 2);
    if PriLev < 1
        return
    end
    fprintf('Problem: %s - %d: %s\n', field_or(Result.Prob, 'probFile', 'No Init File'), Result.Prob.P, Result.Name);
    fprintf('  f_k            %.15g\n', Result.f_k);
    if Result.MIP.sinf > 0
        fprintf('  sum(|constr|)  %.15g\n', Result.MIP.sinf);
    end
    fprintf('Solver: %s. EXIT=%d. INFORM=%d.\n', Result.Solver, Result.ExitFlag, Result.Inform);
    fprintf('%s\n%s\n', Result.SolverAlgorithm, Result.ExitText);
    fprintf('FuncEv %d GradEv %d Iter %d\n', Result.FuncEv, Result.GradEv, Result.Iter);
    fprintf('CPU time: %f sec. Elapsed time: %f sec.\n', Result.CPUtime, Result.REALtime);

    n = numel(Result.x_k);
    if PriLev >= 2
        print_leading(Result.x_k, 'x_k', 'columns');
    end
    if PriLev >= 3
        print_leading(Result.v_k(1:n), 'rc', 'columns');
        print_leading(Result.v_k(n + 1:end), 'v', 'rows');
        print_leading(Result.MIP.slack, 'slack', 'rows');
    end
end
