function x = xptest1()
    % XPTEST1  Solve a generalised assignment problem with binary columns.
    %
    %   x = xptest1 assigns 10 jobs to 3 agents, without presolve and with many cuts. The data is generated from a
    %   seed, and is that of problem 2 of mip_prob.
    %
    %   See also abc2gap, xptest2, xptest3.

    x = solve_and_report(probInit('mip_prob', 2), struct('PRESOLVE', 0, 'CUTSTRATEGY', 3), []);
end
