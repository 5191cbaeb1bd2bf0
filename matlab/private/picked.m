function part = picked(Prob, paths)
    % A struct with only those fields of Prob that paths such as 'MIP.xIP' name. Octave copies the whole of a struct
    % that a MEX file looks into, and Prob may hold anything. What is not a struct is kept, for the engine to refuse.
    part = Prob;
    if isempty(Prob) || ~isstruct(Prob)
        return
    end
    part = struct();
    for k = 1:numel(paths)
        dot = find(paths{k} == '.', 1);
        outer = paths{k}(1:dot - 1);
        inner = paths{k}(dot + 1:end);
        if ~isfield(Prob, outer)
            continue
        end
        group = Prob(1).(outer);
        if ~isstruct(group)
            part.(outer) = group;
        elseif isfield(group, inner) && ~isempty(group)
            part.(outer).(inner) = group(1).(inner);
        end
    end
end
