function x = xptestqp2(varargin)
    % XPTESTQP2  Minimise 2 x1^2 - 2 x1 x2 + 2 x2^2 - 6 x1 subject to x1 + x2 <= 1.9 and x >= 0.
    %
    %   x = xptestqp2(MIP) makes x(1) integer if MIP is 1, which is the default.
    %
    %   See also qp_prob, xptestqp1.

    Prob = probInit('qp_prob', 2);
    if number_or('xptestqp2', 'MIP', varargin, 1, 1) == 1
        Prob.MIP.IntVars = 1;
    end
    x = solve_and_report(Prob, [], []);
end
