function x = xptest3()
    % XPTEST3  Solve a second generalised assignment problem.
    %
    %   x = xptest3 assigns 8 jobs to 4 agents, without presolve and cuts. The data is generated from a seed, and is
    %   that of problem 3 of mip_prob.
    %
    %   See also abc2gap, xptest1, xptest2.

    x = solve_and_report(probInit('mip_prob', 3), struct('PRESOLVE', 0, 'CUTSTRATEGY', 0), []);
end
