function require_solver(caller, Solver)
    % Refuses the name of any solver but this one.
    if ~isempty(Solver) && ~(ischar(Solver) && any(strcmpi(Solver, {'xpress-mp', 'xpressmp', 'xpress', 'farkas'})))
        error('farkas:input', '%s: Solver must be ''xpress-mp'', ''xpressmp'', ''xpress'', ''farkas'' or empty', ...
              caller);
    end
end
