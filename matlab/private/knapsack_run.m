function Prob = knapsack_run(caller, given)
    % The problem, the controls and the callbacks that the inputs P, Run and Cut of xpknaps and xpknapsTL ask for.
    if numel(given) > 3
        error('farkas:input', '%s: takes at most 3 inputs, not %d', caller, numel(given));
    end
    P = number_or(caller, 'P', given, 1, 1);
    uses_heuristic = number_or(caller, 'Run', given, 2, 0) > 0;
    [profit, weights, capacity, name] = knapsack_data(caller, P);
    n = numel(profit);
    Prob = mipAssign(-profit, weights, [], capacity, zeros(n, 1), ones(n, 1), [], name, [], P, (1:n)', [], ...
                     uses_heuristic);

    % The engine's own presolve and heuristics would leave the one in the callback little to do.
    Prob.MIP.xpcontrol = struct('CUTSTRATEGY', number_or(caller, 'Cut', given, 3, 0), 'PRESOLVE', 0, ...
                                'HEURSTRATEGY', 0, 'MIPRELCUTOFF', 0, 'MIPLOG', 3);
    Prob.MIP.callback = zeros(15, 1);
    Prob.MIP.callback(9) = uses_heuristic;
end
