function model = dense_lp()
    % Inputs for call_xpress of an LP that takes dozens of simplex iterations, with presolve or without.
    rand('twister', 3);
    A = rand(40, 60);
    model = {'c', -sum(A, 1) .* (1 + 0.2 * rand(1, 60)), 'A', A, 'b_U', sum(A, 2)};
end
