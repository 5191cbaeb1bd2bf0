function value = number_or(caller, name, given, position, default)
    % An optional input: element position of the cell given, which must be one real number, or else the default.
    if position > numel(given) || isempty(given{position})
        value = default;
        return
    end
    value = given{position};
    if ~(isnumeric(value) || islogical(value)) || ~isscalar(value) || ~isreal(value) || isnan(value)
        error('farkas:input', '%s: %s must be a single real number', caller, name);
    end
    value = full(double(value));
end
