function Prob = assigned_problem(caller, names, values)
    % The work of lpAssign and its kin: a checked Prob from the values of the arguments that names lists.
    if numel(values) > numel(names)
        error('farkas:input', '%s: takes at most %d inputs, not %d', caller, numel(names), numel(values));
    end
    values(end + 1:numel(names)) = {[]};
    Prob = struct();
    for k = 1:numel(names)
        switch names{k}
            case {'F', 'c'}
                Prob.QP.(names{k}) = values{k};
            case {'IntVars', 'VarWeight', 'KNAPSACK', 'fIP', 'xIP'}
                Prob.MIP.(names{k}) = values{k};
            case 'nProblem'
                Prob.P = values{k};
            case 'fLowBnd'
                Prob.f_Low = values{k};
            otherwise
                Prob.(names{k}) = values{k};
        end
    end
    Prob = completed_problem(caller, Prob);
    call_engine(caller, 'vectors', Prob.QP.c, Prob.A, Prob.x_L, Prob.x_U, Prob.b_L, Prob.b_U, [], [], [], ...
                picked(Prob, {'MIP.VarWeight'}), Prob.MIP.IntVars, [], [], [], [], [], Prob.QP.F);
end
