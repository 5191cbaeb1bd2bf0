function [x, fval, exitflag, output, lambda] = quadprog(varargin)
    % QUADPROG  Solve a convex quadratic program with Farkas, through the arguments of MathWorks' quadprog.
    %
    %   [x, fval, exitflag, output, lambda] = quadprog(H, f, A, b, Aeq, beq, lb, ub, x0, options)
    %   [...] = quadprog(problem)
    %
    %   minimises x'Hx/2 + f'x. The other inputs and the outputs are those of linprog, and x0 may be left out before
    %   options. exitflag is -6 if the objective is not convex.
    %
    %   See also linprog, intlinprog, xpress.

    problem = problem_from('quadprog', {'H', 'f', 'A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'x0', 'options'}, varargin);
    [x, fval, exitflag, output, lambda] = solve_problem('quadprog', problem);
end
