function record = with_values(caller, record, fields, labels, given)
    % The work of xp2control and xp2problem. given has two vectors and then texts; fields has the names that each of
    % these three kinds goes to, and labels what the inputs of each kind are called.
    if numel(given) > 2 + numel(fields{3})
        error('farkas:input', '%s: takes at most %d inputs, not %d', caller, 2 + numel(fields{3}), numel(given));
    end
    if ~isstruct(record) || ~isscalar(record)
        record = struct();
    end
    for kind = 1:min(2, numel(given))
        values = real_matrix(caller, labels{kind}, given{kind});
        if numel(values) > numel(fields{kind})
            error('farkas:input', '%s: %s has %d entries, but may have at most %d', caller, labels{kind}, ...
                  numel(values), numel(fields{kind}));
        end
        for k = 1:numel(values)
            record.(fields{kind}{k}) = values(k);
        end
    end
    for k = 1:numel(given) - 2
        if ~ischar(given{k + 2}) && ~isempty(given{k + 2})
            error('farkas:input', '%s: %s%d must be text', caller, labels{3}, k);
        end
        record.(fields{3}{k}) = char(given{k + 2});
    end
end
