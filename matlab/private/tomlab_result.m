function Result = tomlab_result(Prob, outputs, attributes)
    % TOMLAB's Result from the outputs of xpress.
    [x, slack, v, rc, f_k, ninf, sinf, ExitFlag, basis, lpiter, glnodes] = outputs{:};
    is_discrete = attributes.MIPENTS + attributes.SETS > 0;
    m = numel(slack);
    gradient = as_column(Prob.QP.c);
    if ~isempty(Prob.QP.F)
        F = double(Prob.QP.F);
        gradient = gradient + (F * x + F' * x) / 2;
    end
    activity = zeros(0, 1);
    if m > 0
        activity = double(Prob.A) * x;
    end

    Result.Name = Prob.Name;
    Result.Solver = 'Xpress-MP';
    Result.SolverAlgorithm = 'Farkas LP/QP/MILP/MIQP solver, through the TOMLAB /Xpress interface';
    Result.ExitFlag = ExitFlag;
    Result.ExitText = exit_text(ExitFlag, is_discrete, ~isnan(f_k));
    if is_discrete
        Result.Inform = attributes.MIPSTATUS;
        Result.Iter = glnodes;
    else
        Result.Inform = attributes.LPSTATUS;
        Result.Iter = lpiter + attributes.BARITER;
    end
    [Result.FuncEv, Result.GradEv, Result.ConstrEv] = deal(Result.Iter);
    Result.x_0 = [];
    Result.x_k = x;
    Result.f_k = f_k;
    Result.g_k = full(gradient);
    Result.v_k = [rc; v];
    Result.xState = states(x, as_column(Prob.x_L), as_column(Prob.x_U), basis(m + 1:end));
    Result.bState = states(full(activity), as_column(Prob.b_L), as_column(Prob.b_U), basis(1:m));
    Result.QP.B = (Result.xState >= 2) - (Result.xState == 1);
    Result.QP.B(isnan(x)) = NaN;
    Result.MIP = struct('ninf', ninf, 'sinf', sinf, 'slack', slack, 'lpiter', lpiter, 'glnodes', glnodes, ...
                        'basis', basis);
    Result.Prob = Prob;
end

function vector = as_column(vector)
    vector = full(double(vector(:)));
end

function state = states(level, lower, upper, basis)
    % The side is told from the level, since the basis of a MIP has its discrete columns fixed, and may be missing.
    tolerance = 1e-6 * max(1, abs(level));
    state = repmat(2, size(level));
    state(abs(level - upper) <= tolerance) = 1;
    state(abs(level - lower) <= tolerance) = 0;
    state(basis == 1) = 3;
    state(isnan(level)) = NaN;
end

function text = exit_text(ExitFlag, is_discrete, has_solution)
    texts = {'Optimal solution found', 'Stopped by a limit or a callback', 'The problem is unbounded', '', ...
             'The problem is infeasible', 'Numerical trouble: no answer passed the check'};
    if is_discrete
        texts([1 2 5]) = {'Global search complete - integer solution found', ...
                          'Global search incomplete - no integer solution found', ...
                          'Global search complete - no integer solution found'};
        if has_solution
            texts{2} = 'Global search incomplete - integer solution found';
        end
    end
    text = texts{ExitFlag + 1};
end
