function Prob = completed_problem(caller, Prob)
    % Gives a TOMLAB problem every field that the toolbox reads, with empty costs and bounds spelt out. The values
    % themselves are checked when it is solved.
    if ~isstruct(Prob) || ~isscalar(Prob)
        error('farkas:input', '%s: Prob must be a single struct', caller);
    end
    for group = {'QP', 'MIP', 'optParam', 'XPRESS'}
        Prob.(group{1}) = field_or(Prob, group{1}, struct());
        if ~isstruct(Prob.(group{1})) || ~isscalar(Prob.(group{1}))
            error('farkas:input', '%s: Prob.%s must be a single struct', caller, group{1});
        end
    end
    Prob = with_fields(Prob, {'Name', 'probFile', 'A', 'x_0', 'x_L', 'x_U', 'b_L', 'b_U'});
    Prob.QP = with_fields(Prob.QP, {'F', 'c'});
    Prob.MIP = with_fields(Prob.MIP, {'IntVars', 'VarWeight', 'KNAPSACK', 'fIP', 'xIP', 'PI', 'SC', 'SI', ...
                                      'sos1', 'sos2'});
    Prob.optParam = with_fields(Prob.optParam, {'MaxIter'});
    Prob.P = field_or(Prob, 'P', 1);
    Prob.PriLev = field_or(Prob, 'PriLev', 0);

    counts = [numel(Prob.QP.c), size(Prob.A, 2), size(Prob.QP.F, 2), numel(Prob.x_L), numel(Prob.x_U)];
    Prob.N = max([0, counts(find(counts, 1))]);
    Prob.mLin = size(Prob.A, 1) * ~isempty(Prob.A);
    Prob.QP.c = column_or(Prob.QP.c, zeros(Prob.N, 1));
    Prob.x_L = column_or(Prob.x_L, -Inf(Prob.N, 1));
    Prob.x_U = column_or(Prob.x_U, Inf(Prob.N, 1));
    Prob.b_L = column_or(Prob.b_L, -Inf(Prob.mLin, 1));
    Prob.b_U = column_or(Prob.b_U, Inf(Prob.mLin, 1));
end

function record = with_fields(record, names)
    for name = names(~isfield(record, names))
        record.(name{1}) = [];
    end
end

function vector = column_or(vector, default)
    if isempty(vector)
        vector = default;
    elseif isnumeric(vector) && isrow(vector)
        vector = vector(:);
    end
end
