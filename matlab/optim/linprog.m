function [x, fval, exitflag, output, lambda] = linprog(varargin)
    % LINPROG  Solve a linear program with Farkas, through the arguments of MathWorks' linprog.
    %
    %   [x, fval, exitflag, output, lambda] = linprog(f, A, b, Aeq, beq, lb, ub, options)
    %   [...] = linprog(f, A, b, Aeq, beq, lb, ub, x0, options)
    %   [...] = linprog(problem)
    %
    %   minimises f'x subject to A*x <= b, Aeq*x = beq and lb <= x <= ub. An empty bound is infinite, and x0 is not
    %   used. problem has these as fields, with Aineq and bineq for A and b. options is a struct, which may have
    %   Display, Algorithm, MaxIterations, MaxTime, ConstraintTolerance and OptimalityTolerance.
    %
    %   exitflag is 1 solved, 0 stopped, -2 infeasible or -3 unbounded; x and fval are empty unless it is 1. lambda has
    %   ineqlin, eqlin, lower and upper, such that f + A'*ineqlin + Aeq'*eqlin - lower + upper = 0.
    %
    %   See also quadprog, intlinprog, xpress.

    problem = problem_from('linprog', {'f', 'A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'x0', 'options'}, varargin);
    [x, fval, exitflag, output, lambda] = solve_problem('linprog', problem);
end
