function [failure, count, a, b, c, d] = run_callback(functions, Prob, index, count, changes, varargin)
    % The engine's way into callback number index. Sets the globals, calls the function, and returns its outputs as a
    % to d, with [] for those it lacks. An error is returned as failure, so that the engine can end in good order.
    %
    % count is how many outputs to ask for, as this function returned it the last time, or NaN the first time. With 0
    % or 1, a value is taken if the function offers one.
    failure = [];
    outputs = cell(1, 4);
    try
        publish_globals(changes{:});
        inputs = [varargin, {Prob}];
        if isnan(count)
            most_outputs = [2 1 1 1 1 1 4 2 2 2 1 1 1 2 2];
            [outputs, count] = first_call(functions{index}, inputs, most_outputs(index));
        elseif count > 1
            [outputs{1:count}] = functions{index}(inputs{:});
        else
            outputs{1} = value_if_any(functions{index}, inputs);
        end
    catch problem
        failure = struct('message', problem.message, 'identifier', problem.identifier, 'stack', problem.stack);
    end
    [a, b, c, d] = outputs{:};
end

function value = value_if_any(callback, inputs)
    ans = []; %#ok<NOANS>
    callback(inputs{:});
    value = ans; %#ok<NOANS>
end

function [outputs, count] = first_call(callback, inputs, most)
    % An anonymous function does not say how many outputs it has, so ever fewer are asked for. A function that is asked
    % for too many fails before it runs, except that Octave lets some run and return what they have.
    for count = min(declared_outputs(callback), most):-1:2
        [outputs, problem] = try_call(callback, inputs, count);
        if isempty(problem)
            return
        end
        depth = numel(problem.stack) - numel(dbstack()) - 1;
        missing = sscanf(problem.message, 'element number %d undefined in return list');
        if depth <= 0 && ~isempty(missing)
            count = missing - 1; %#ok<FXSET>
            return
        elseif depth > 2 || ~is_too_many_outputs(problem)
            rethrow(problem);
        end
    end
    count = 1;
    outputs = {value_if_any(callback, inputs), [], [], []};
end

function [outputs, problem] = try_call(callback, inputs, count)
    % Unlike the elements of a cell, variables keep what Octave has assigned when it finds a later output missing.
    [a, b, c, d, problem] = deal([]);
    try
        if count == 2
            [a, b] = callback(inputs{:});
        elseif count == 3
            [a, b, c] = callback(inputs{:});
        else
            [a, b, c, d] = callback(inputs{:});
        end
    catch caught
        problem = caught;
    end
    outputs = {a, b, c, d};
end

function count = declared_outputs(callback)
    % Inf if that is not known. What fprintf and disp return when asked is not meant as a reply.
    text = func2str(callback);
    count = Inf;
    if ~isempty(regexp(text, '^@\([^)]*\)\s*(f?printf|disp)\s*\(', 'once'))
        count = 0;
    elseif text(1) ~= '@' && nargout(callback) >= 0
        count = nargout(callback);
    end
end

function answer = is_too_many_outputs(problem)
    in_matlab = {'MATLAB:TooManyOutputs', 'MATLAB:maxlhs', 'MATLAB:deal:narginNargoutMismatch', ...
                 'MATLAB:needMoreRhsOutputs', 'MATLAB:unassignedOutputs'};
    in_octave = 'called with too many outputs|invalid number of output arguments|^deal: nargin';
    answer = any(strcmp(problem.identifier, in_matlab)) || ~isempty(regexp(problem.message, in_octave, 'once'));
end
