function [x, fval, exitflag, output] = intlinprog(varargin)
    % INTLINPROG  Solve a mixed-integer linear program with Farkas, through the arguments of MathWorks' intlinprog.
    %
    %   [x, fval, exitflag, output] = intlinprog(f, intcon, A, b, Aeq, beq, lb, ub, x0, options)
    %   [...] = intlinprog(problem)
    %
    %   is as linprog, with the columns x(intcon) integer. x0 is a solution to start from, and may be left out before
    %   options. These may also have MaxNodes, MaxFeasiblePoints, LPMaxIterations, IntegerTolerance, ObjectiveCutOff,
    %   RelativeGapTolerance and AbsoluteGapTolerance.
    %
    %   exitflag is 1 solved, 2 stopped with a solution, 0 stopped without one, -2 infeasible or -3 unbounded. output
    %   has numnodes, numfeaspoints, absolutegap, and relativegap in per cent.
    %
    %   See also linprog, quadprog, xpress.

    names = {'f', 'intcon', 'A', 'b', 'Aeq', 'beq', 'lb', 'ub', 'x0', 'options'};
    [x, fval, exitflag, output] = solve_problem('intlinprog', problem_from('intlinprog', names, varargin));
end
