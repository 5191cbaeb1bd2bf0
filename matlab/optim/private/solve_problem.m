function [x, fval, exitflag, output, lambda] = solve_problem(caller, problem)
    % Solves a struct from problem_from, and answers in MathWorks' terms.
    Prob.QP = struct('c', problem.f, 'F', problem.H);
    Prob.A = [problem.A; problem.Aeq];
    Prob.b_L = [-Inf(size(problem.b)); problem.beq];
    Prob.b_U = [problem.b; problem.beq];
    Prob.x_L = problem.lb;
    Prob.x_U = problem.ub;
    Prob.MIP.IntVars = ismember((1:numel(problem.f))', problem.intcon);
    Prob.MIP.xIP = problem.x0;
    [Prob.MIP.xpcontrol, Prob.PriLev] = controls_for(caller, problem.options);

    [x, fval, lambda] = deal([]);
    output = struct('iterations', 0, 'constrviolation', [], 'message', '', 'algorithm', 'farkas');
    try
        Result = xpressTL(Prob);
    catch refusal
        if ~strcmp(refusal.identifier, 'farkas:input') || isempty(strfind(refusal.message, 'convex'))
            rethrow(refusal);
        end
        exitflag = -6;
        output.message = 'The problem is not convex';
        return
    end

    has_solution = Result.ExitFlag == 0 || (Result.ExitFlag == 1 && ~isempty(problem.intcon) && ~isnan(Result.f_k));
    flags = [1, 2 * has_solution, -3, NaN, -2, 0];
    exitflag = flags(Result.ExitFlag + 1);
    attributes = Result.MIP.xpProblemAttrib;
    output.iterations = Result.MIP.lpiter + attributes.BARITER;
    output.message = Result.ExitText;
    if has_solution
        x = Result.x_k;
        fval = Result.f_k;
        output.constrviolation = full(max([0; Prob.b_L - Prob.A * x; Prob.A * x - Prob.b_U; ...
                                           problem.lb - x; x - problem.ub]));
        lambda = multipliers(Result.v_k, numel(x), numel(problem.b));
    end
    if strcmp(caller, 'intlinprog')
        output.numnodes = Result.MIP.glnodes;
        output.numfeaspoints = attributes.MIPSOLS;
        output.absolutegap = (fval - attributes.BESTBOUND) * ~isempty(problem.intcon);
        output.relativegap = 100 * output.absolutegap ./ (abs(fval) + 1);
    end
end

function lambda = multipliers(v_k, n, inequalities)
    lambda.lower = max(v_k(1:n, 1), 0);
    lambda.upper = max(0 - v_k(1:n, 1), 0);
    lambda.ineqlin = 0 - v_k(n + 1:n + inequalities, 1);
    lambda.eqlin = 0 - v_k(n + inequalities + 1:end, 1);
end
