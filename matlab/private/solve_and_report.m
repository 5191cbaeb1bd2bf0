function x = solve_and_report(Prob, xpcontrol, callback)
    % For the test routines: solves the model in Prob with xpress, to the exact optimum unless xpcontrol says otherwise,
    % and prints the outcome.
    Prob.MIP.xpControl = struct('MIPRELCUTOFF', 0);
    start = tic();
    [x, slack, ~, ~, f_k, ~, ~, Inform, ~, lpiter, glnodes] = ...
        xpress(Prob.QP.c, Prob.A, Prob.x_L, Prob.x_U, Prob.b_L, Prob.b_U, xpcontrol, callback, 0, Prob, ...
               Prob.MIP.IntVars, [], [], [], Prob.MIP.sos1, [], Prob.QP.F);
    fprintf('%s: %d rows, %d columns\n', Prob.Name, numel(slack), numel(x));
    fprintf('  f_k %.15g, Inform %d, %d iterations, %d nodes, %.3f s\n', f_k, Inform, lpiter, glnodes, toc(start));
    print_leading(x, 'x', 'columns');
    print_leading(slack, 'slack', 'rows');
end
