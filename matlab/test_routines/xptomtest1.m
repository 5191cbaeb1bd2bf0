function xptomtest1()
    % XPTOMTEST1  Solve an LP, a QP and a MILP of the collections with tomRun.
    %
    %   xptomtest1 solves problem 1 of lp_prob, problem 1 of qp_prob and problem 7 of mip_prob.
    %
    %   See also tomRun, probInit, xptomtest2.

    tomRun('xpress-mp', 'lp_prob', 1, [], 2);
    tomRun('xpress-mp', 'qp_prob', 1, [], 2);
    tomRun('xpress-mp', 'mip_prob', 7, [], 2);
end
