function solve_with_strategy(caller, problems, given)
    % The work of xpbiptest and xpiptest: solves these problems of mip_prob under the controls that the inputs set.
    if numel(given) > 6
        error('farkas:input', '%s: takes at most 6 inputs, not %d', caller, numel(given));
    end
    xpcontrol = struct();
    if numel(given) == 6 && ~isempty(given{6})
        xpcontrol = given{6};
    end
    if ~isstruct(xpcontrol) || ~isscalar(xpcontrol)
        error('farkas:input', '%s: xpcontrol must be a single struct', caller);
    end
    inputs = {'Cut', 'PreSolve', 'MipPre', 'NodeSel', 'BackTrack'};
    controls = {'CUTSTRATEGY', 'PRESOLVE', 'MIPPRESOLVE', 'NODESELECTION', 'BACKTRACK'};
    for k = 1:numel(inputs)
        value = number_or(caller, inputs{k}, given, k, []);
        if ~isempty(value)
            xpcontrol.(controls{k}) = value;
        end
    end
    for P = problems
        solve_and_report(probInit('mip_prob', P), xpcontrol, []);
    end
end
