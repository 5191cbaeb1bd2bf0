function [probList, Prob] = lp_prob(varargin)
    % LP_PROB  A collection of linear programs, for probInit.
    %
    %   [probList, Prob] = lp_prob(P) returns the names of all, as the rows of a character matrix, and problem P.
    %   They are Farkas's own problems, not those that TOMLAB has under these numbers.
    %
    %   See also probInit, qp_prob, mip_prob.

    problems = {'Two products on three machines', @two_products
                'Transport from 3 plants to 4 towns', @transport
                'Klee-Minty cube in 8 dimensions', @klee_minty};
    [probList, Prob] = from_collection('lp_prob', problems, varargin);
end

function Prob = two_products()
    Prob = lpAssign([-3 -5], [1 0; 0 2; 3 2], [], [4 12 18], [0 0]);
end

function Prob = transport()
    cost = [4 6 9 5; 7 3 4 8; 6 7 2 3];
    supply = [35; 50; 30];
    demand = [25; 30; 40; 15];
    A = [kron(ones(1, 4), eye(3)); kron(eye(4), ones(1, 3))];
    Prob = lpAssign(cost(:), A, [-Inf(3, 1); demand], [supply; demand], zeros(12, 1));
end

function Prob = klee_minty()
    % After V. Klee and G. J. Minty, How good is the simplex algorithm? (1972). The optimum is -5^n.
    n = 8;
    A = tril(2.^((1:n)' - (1:n) + 1), -1) + eye(n);
    Prob = lpAssign(-2.^(n - 1:-1:0), A, [], 5.^(1:n), zeros(n, 1));
end
