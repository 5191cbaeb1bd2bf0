function Prob = callback_problem(caller, inputs, Prob)
    % The Prob that callbacks receive: the user's, with the model's arrays checked and their defaults filled in.
    vectors = call_engine(caller, 'vectors', inputs{:});
    inputs(end + 1:17) = {[]};
    if isempty(Prob)
        Prob = struct();
    elseif ~isscalar(Prob)
        raise('farkas:input', caller, 'Prob must be a single struct');
    end
    for group = {'QP', 'MIP'}
        if isempty(field_or(Prob, group{1}, []))
            Prob.(group{1}) = struct();
        elseif ~isstruct(Prob.(group{1})) || ~isscalar(Prob.(group{1}))
            raise('farkas:input', caller, 'Prob.%s must be a single struct', group{1});
        end
    end

    Prob.P = field_or(Prob, 'P', 1);
    [Prob.c, Prob.b_L, Prob.b_U, Prob.x_L, Prob.x_U, Prob.MIP.IntVars] = vectors{:};
    Prob.A = inputs{2};
    if isempty(Prob.A)
        Prob.A = zeros(0, numel(Prob.c));
    end
    Prob.QP.c = Prob.c;
    Prob.QP.F = inputs{17};
    [Prob.MIP.PI, Prob.MIP.SC, Prob.MIP.SI, Prob.MIP.sos1, Prob.MIP.sos2] = inputs{12:16};
    Prob.MIP.callback = inputs{8}(:);
    Prob.MIP.KNAPSACK = field_or(Prob.MIP, 'KNAPSACK', 0);
end
