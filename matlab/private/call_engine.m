function answer = call_engine(caller, varargin)
    % Runs a command of the MEX file, and raises its warnings and its error in the name of the function caller.
    [answer, warnings, failure] = farkas_mex(varargin{:});
    for k = 1:numel(warnings)
        warning('farkas:unknownControl', '%s: %s', caller, warnings{k});
    end
    if isstruct(failure)
        rethrow(failure);
    elseif ~isempty(failure)
        raise(failure{1}, caller, '%s', failure{2});
    end
end
