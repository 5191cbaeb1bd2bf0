function Result = tomRun(Solver, problem, varargin)
    % TOMRUN  Solve a problem in TOMLAB's format, and print the result.
    %
    %   Result = tomRun(Solver, Prob, PriLev)
    %   Result = tomRun(Solver, Prob, [], PriLev)
    %   Result = tomRun(Solver, probFile, probNumber, Prob, PriLev)
    %
    %   Solver is 'xpress-mp', 'xpressmp', 'xpress', 'farkas' or empty, in any case. PriLev is that of PrintResult,
    %   and 0 if left out; the solver's own printing follows Prob.PriLev. The last form solves
    %   probInit(probFile, probNumber) with the controls, callbacks and other settings of Prob, which may be empty.
    %
    %   Example
    %     Result = tomRun('xpress-mp', probInit('mip_prob', 7), 1);
    %
    %   See also xpressTL, PrintResult, probInit, lpAssign, mipAssign.

    if nargin < 2
        error('farkas:input', 'tomRun: Prob is missing');
    end
    require_solver('tomRun', Solver);
    given = [varargin, {[], []}];
    if ischar(problem)
        Prob = with_settings(probInit(problem, given{1}), given{2});
        position = 3;
    else
        Prob = problem;
        position = 1 + isempty(given{1});
    end
    PriLev = number_or('tomRun', 'PriLev', given, position, 0);
    Result = xpressTL(Prob);
    PrintResult(Result, PriLev);
end

function Prob = with_settings(Prob, settings)
    % Takes over all that does not describe a model, since settings may be the Prob of another one.
    if isempty(settings)
        return
    end
    settings = completed_problem('tomRun', settings);
    model = {'QP', 'MIP', 'A', 'b_L', 'b_U', 'x_L', 'x_U', 'x_0', 'N', 'mLin', 'Name', 'P', 'probFile', ...
             'f_Low', 'x_min', 'x_max', 'f_opt', 'x_opt'};
    for name = setdiff(fieldnames(settings)', model)
        Prob.(name{1}) = settings.(name{1});
    end
    for name = intersect(fieldnames(settings.MIP)', {'xpcontrol', 'xpControl', 'callback'})
        Prob.MIP.(name{1}) = settings.MIP.(name{1});
    end
end
