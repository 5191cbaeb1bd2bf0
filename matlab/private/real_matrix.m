function values = real_matrix(caller, name, values)
    % The input as a full matrix of doubles. Refuses other types, complex numbers and NaN.
    if ~(isnumeric(values) || islogical(values)) || ~isreal(values) || ~ismatrix(values)
        error('farkas:input', '%s: %s must be a real vector or matrix', caller, name);
    elseif any(isnan(values(:)))
        error('farkas:input', '%s: %s(%d) is NaN', caller, name, find(isnan(values), 1));
    end
    values = full(double(values));
end
