function [model, optimum, points] = small_knapsack()
    % Inputs for call_xpress of a knapsack that takes a search, its optimum by enumeration, and its feasible points.
    % The first two columns are fixed, so that presolve renumbers the others.
    k = 1:14;
    A = [0 0, 20 + mod(37 * k.^2, 61); 0 0, 15 + mod(23 * k.^3, 53); 0 0, 25 + mod(41 * k, 47)];
    b = floor(0.45 * sum(A, 2));
    c = -[5 5, sum(A(:, 3:end), 1) + mod(29 * k, 31)];
    model = {'c', c, 'A', A, 'x_L', [1 1, 0 * k], 'x_U', ones(1, 16), 'b_U', b, 'IntVars', 1:16};
    if nargout < 2
        return
    end
    points = [ones(2, 2^14); mod(floor((0:2^14 - 1) ./ 2.^(13:-1:0)'), 2)];
    points = points(:, all(A * points <= b, 1));
    optimum = min(c * points);
end
