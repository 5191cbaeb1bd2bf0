function Prob = integer_model(number)
    % A seeded packing problem in 61 general integers, with 138 inequalities of which 32 are empty. Every other row
    % limits three neighbouring columns, so that dynamic programming can check the optimum.
    n = 61;
    used = 106;
    first = mod(0:used - 1, n - 2)' + 1;
    weights = seeded_integers(30 + number, [used, 3], 6, 19);
    A = sparse(repmat((1:used)', 1, 3), first + (0:2), weights, 138, n);
    b = seeded_integers(40 + number, [138, 1], 60, 110);
    [~, order] = sort(seeded_integers(50 + number, [138, 1], 1, 1e6));
    c = -seeded_integers(60 + number, [n, 1], 20, 50);
    Prob = mipAssign(c, A(order, :), [], b(order), zeros(n, 1), [], [], [], [], [], (1:n)');
end
