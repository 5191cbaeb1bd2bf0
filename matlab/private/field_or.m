function value = field_or(record, name, default)
    % The field of a struct, or default if the field is missing or empty.
    value = default;
    if isfield(record, name) && ~isempty(record) && ~isempty(record(1).(name))
        value = record(1).(name);
    end
end
