function [xpcontrol, PriLev] = controls_for(caller, options)
    % The controls and the printing that MathWorks' options stand for. Options with no counterpart are ignored.
    xpcontrol = struct();
    PriLev = 0;
    if isempty(options)
        return
    elseif ~(isstruct(options) || isobject(options)) || ~isscalar(options)
        error('farkas:input', '%s: options must be a single struct', caller);
    end

    % Option, control, and the range of the control, to which a value is moved.
    numbers = {'MaxIter', 'LPITERLIMIT', 0, 1e9
               'MaxIter', 'BARITERLIMIT', 0, 1e9
               'MaxIterations', 'LPITERLIMIT', 0, 1e9
               'MaxIterations', 'BARITERLIMIT', 0, 1e9
               'LPMaxIterations', 'LPITERLIMIT', 0, 1e9
               'MaxTime', 'TIMELIMIT', 0, Inf
               'MaxNodes', 'MAXNODE', 0, 1e18
               'MaxFeasiblePoints', 'MAXMIPSOL', 0, 1e9
               'TolCon', 'FEASTOL', 1e-9, 0.1
               'ConstraintTolerance', 'FEASTOL', 1e-9, 0.1
               'TolFun', 'OPTIMALITYTOL', 1e-9, 0.1
               'OptimalityTolerance', 'OPTIMALITYTOL', 1e-9, 0.1
               'IntegerTolerance', 'MIPTOL', 0, 0.49
               'RelativeGapTolerance', 'MIPRELCUTOFF', 0, 1
               'AbsoluteGapTolerance', 'MIPABSSTOP', 0, Inf
               'ObjectiveCutOff', 'MIPABSCUTOFF', -Inf, Inf};
    for k = 1:size(numbers, 1)
        [name, control, least, greatest] = numbers{k, :};
        value = option(options, name);
        if isempty(value)
            continue
        elseif ~isnumeric(value) || ~isscalar(value) || ~isreal(value) || isnan(value)
            error('farkas:input', '%s: options.%s must be a single real number', caller, name);
        elseif value < 0 && least >= 0
            error('farkas:input', '%s: options.%s must not be negative', caller, name);
        end
        xpcontrol.(control) = min(max(double(value), least), greatest);
    end

    algorithm = word(caller, options, 'Algorithm');
    if strncmp(algorithm, 'interior-point', 14)
        xpcontrol.DEFAULTALG = 4;
    elseif ~isempty(regexp(algorithm, 'simplex|active-set', 'once'))
        xpcontrol.DEFAULTALG = 2;
    end
    display = word(caller, options, 'Display');
    PriLev = strncmp(display, 'final', 5) + 2 * strncmp(display, 'iter', 4);
end

function value = option(options, name)
    value = [];
    if isfield(options, name) || (isobject(options) && isprop(options, name))
        value = options.(name);
    end
end

function text = word(caller, options, name)
    text = option(options, name);
    if ~isempty(text) && ~ischar(text)
        error('farkas:input', '%s: options.%s must be text', caller, name);
    end
    text = lower(char(text));
end
