function xpknaps(varargin)
    % XPKNAPS  Solve a 0-1 knapsack problem of OR-Library (J. E. Beasley) with xpress.
    %
    %   xpknaps(P, Run, Cut)
    %     P    1 (the default) is Weingartner 1, 2 is Hansen, Plateau 1, and 3 is PB 4. Their published optima are
    %          141278, 3418 and 95168; the profit is negated to be minimised.
    %     Run  Above 0, the heuristic of xpcb_gl runs at every node. The default is 0.
    %     Cut  The control CUTSTRATEGY. The default is 0, for no cuts.
    %
    %   See also xpknapsTL, xpcb_gl.

    Prob = knapsack_run('xpknaps', varargin);
    solve_and_report(Prob, Prob.MIP.xpcontrol, Prob.MIP.callback);
end
