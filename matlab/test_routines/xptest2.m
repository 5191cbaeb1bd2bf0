function x = xptest2()
    % XPTEST2  Solve the problem of xptest1 with ordered sets in place of binary columns.
    %
    %   x = xptest2 gives each job a set of type 1, so that at most one agent has a share of it.
    %
    %   See also abc2gap, xptest1, xptest3.

    [A, b, C] = assignment_data(1);
    [c, x_L, x_U, b_L, b_U, a, sos1] = abc2gap(A, b, C, true);
    Prob = mipAssign(c, a, b_L, b_U, x_L, x_U, [], 'Assignment of 10 jobs to 3 agents, by ordered sets');
    Prob.MIP.sos1 = sos1;
    x = solve_and_report(Prob, struct('PRESOLVE', 0, 'CUTSTRATEGY', 3), []);
end
