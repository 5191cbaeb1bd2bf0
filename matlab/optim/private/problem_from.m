function problem = problem_from(caller, names, given)
    % The inputs, whose names in order are names, as a struct of checked arrays in their full sizes.
    refuse = @(format, varargin) error('farkas:input', ['%s: ' format], caller, varargin{:});
    problem = by_name(names, given, refuse);
    for name = {'H', 'f', 'intcon', 'A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'x0'}
        problem.(name{1}) = real_array(name{1}, problem.(name{1}), refuse);
    end

    counts = [numel(problem.f), size(problem.H, 2), size(problem.A, 2), size(problem.Aeq, 2), numel(problem.lb), ...
              numel(problem.ub)];
    n = max([0, counts(find(counts, 1))]);
    if isempty(problem.f)
        problem.f = zeros(n, 1);
    end
    if ~isempty(problem.H) && ~isequal(size(problem.H), [n, n])
        refuse('H must be %d by %d', n, n);
    elseif ~isempty(problem.x0) && numel(problem.x0) ~= n
        refuse('x0 has %d entries, but must have %d', numel(problem.x0), n);
    elseif ~all(ismember(problem.intcon, 1:n))
        refuse('intcon(%d) is not an index from 1 to %d', find(~ismember(problem.intcon, 1:n), 1), n);
    end
    problem.A = rows_for(problem, 'A', 'b', n, refuse);
    problem.Aeq = rows_for(problem, 'Aeq', 'beq', n, refuse);
    problem.lb = padded(caller, 'lb', problem.lb, -Inf(n, 1), refuse);
    problem.ub = padded(caller, 'ub', problem.ub, Inf(n, 1), refuse);
end

function problem = by_name(names, given, refuse)
    problem = cell2struct(cell(11, 1), {'H', 'f', 'intcon', 'A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'x0', 'options'});
    if isscalar(given) && isstruct(given{1}) && isscalar(given{1})
        fields = [names, {'Aineq', 'bineq'}; names, {'A', 'b'}];
        for pair = fields(:, isfield(given{1}, fields(1, :)))
            problem.(pair{2}) = given{1}.(pair{1});
        end
        return
    end
    if isempty(given) || numel(given) > numel(names)
        refuse('takes 1 to %d inputs, beginning with %s, not %d', numel(names), names{1}, numel(given));
    elseif numel(given) == numel(names) - 1 && (isstruct(given{end}) || isobject(given{end}))
        given = [given(1:end - 1), {[]}, given(end)];
    end
    for k = 1:numel(given)
        problem.(names{k}) = given{k};
    end
end

function values = real_array(name, values, refuse)
    if isempty(values)
        values = [];
    elseif ~(isnumeric(values) || islogical(values)) || ~isreal(values)
        refuse('%s must be numeric and real', name);
    end
    values = double(values);
    if ~any(strcmp(name, {'H', 'A', 'Aeq'}))
        values = full(values(:));
    elseif ~ismatrix(values)
        refuse('%s has more than two dimensions', name);
    end
    [i, j, entries] = find(values);
    wrong = find(isnan(entries) | (isinf(entries) & ~any(strcmp(name, {'b', 'lb', 'ub'}))), 1);
    if ~isempty(wrong)
        refuse('%s(%d,%d) is %g', name, i(wrong), j(wrong), entries(wrong));
    end
end

function A = rows_for(problem, matrix_name, side_name, n, refuse)
    A = problem.(matrix_name);
    if isempty(A)
        A = zeros(0, n);
    end
    if size(A, 2) ~= n
        refuse('%s has %d columns, but must have %d', matrix_name, size(A, 2), n);
    elseif numel(problem.(side_name)) ~= size(A, 1)
        refuse('%s has %d entries, but %s has %d rows', side_name, numel(problem.(side_name)), matrix_name, size(A, 1));
    end
end

function bounds = padded(caller, name, given, bounds, refuse)
    % MathWorks' functions take a short vector as the bounds of the first columns.
    if numel(given) > numel(bounds)
        refuse('%s has %d entries, but must have %d', name, numel(given), numel(bounds));
    elseif ~isempty(given) && numel(given) < numel(bounds)
        warning('farkas:shortBounds', '%s: %s bounds only the first %d of %d columns', caller, name, numel(given), ...
                numel(bounds));
    end
    bounds(1:numel(given)) = given;
end
