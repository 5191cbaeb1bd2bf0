function publish_globals(number, control_changes, attribute_changes)
    % Sets xpControlVariables and xpProblemAttrib from a message of the engine, which mex/globals.h describes.
    global xpControlVariables xpProblemAttrib
    persistent controls attributes expected_number
    if isempty(expected_number) || number ~= expected_number
        message = call_engine('xpress', 'globals');
        [number, control_changes, attribute_changes] = message{:};
    end
    for k = 1:2:numel(control_changes)
        controls.(control_changes{k}) = control_changes{k + 1};
    end
    for k = 1:2:numel(attribute_changes)
        attributes.(attribute_changes{k}) = attribute_changes{k + 1};
    end
    expected_number = number + 1;
    xpControlVariables = controls;
    xpProblemAttrib = attributes;
end
