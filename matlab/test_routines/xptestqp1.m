function x = xptestqp1(varargin)
    % XPTESTQP1  Solve problem 1 of qp_prob: the point of a line that is nearest to the origin.
    %
    %   x = xptestqp1(MIP) makes x(1) integer if MIP is 1. The default is 0.
    %
    %   See also qp_prob, xptestqp2.

    Prob = probInit('qp_prob', 1);
    if number_or('xptestqp1', 'MIP', varargin, 1, 0) == 1
        Prob.MIP.IntVars = 1;
    end
    x = solve_and_report(Prob, [], []);
end
