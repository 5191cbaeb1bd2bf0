function [probList, Prob] = mip_prob(varargin)
    % MIP_PROB  A collection of mixed-integer linear programs, for probInit.
    %
    %   [probList, Prob] = mip_prob(P) returns the names of all, as the rows of a character matrix, and problem P.
    %
    %   Problems 7, 13 and 14 are TOMLAB's: the knapsacks WEING1, HP1 and PB4 of OR-Library (J. E. Beasley), with a
    %   slack column for each row. The others are Farkas's own, and all but the first are generated from seeds.
    %
    %   See also probInit, lp_prob, qp_prob, xpknapsTL.

    problems = {'Two kinds of crates', @() mipAssign([-5 -8], [1 1; 5 9], [], [6 45], [0 0], [], [], [], [], [], 1:2)
                'Assignment of 10 jobs to 3 agents', @() assignment(1)
                'Assignment of 8 jobs to 4 agents', @() assignment(2)
                'ilp061', @() integer_model(1)
                'ilp062', @() integer_model(2)
                'ilp063', @() integer_model(3)
                'Weingartner 1 - 2/28 0-1 knapsack', @() knapsack_with_slacks(1)
                'Air crews for 16 sectors', @aircrew_model
                'bilp1', @() binary_model(1)
                'bilp2', @() binary_model(2)
                'bilp1211', @() binary_model(3)
                'Depots to open for 12 towns', @depots
                'Hansen, Plateau 1 - 4/28 0-1 knapsack', @() knapsack_with_slacks(2)
                'PB 4 - 2/29 0-1 knapsack', @() knapsack_with_slacks(3)};
    [probList, Prob] = from_collection('mip_prob', problems, varargin);
end

function Prob = assignment(number)
    [A, b, C] = assignment_data(number);
    [c, x_L, x_U, b_L, b_U, a] = abc2gap(A, b, C);
    Prob = mipAssign(c, a, b_L, b_U, x_L, x_U, [], [], [], [], 1:numel(c));
end

function Prob = knapsack_with_slacks(number)
    [profit, weights, capacity] = knapsack_data('mip_prob', number);
    [m, n] = size(weights);
    c = [-profit; zeros(m, 1)];
    Prob = mipAssign(c, [weights, eye(m)], capacity, capacity, zeros(n + m, 1), [ones(n, 1); capacity], ...
                     [], [], [], [], (1:n + m)', c, 1);
end

function Prob = depots()
    % The columns say which depots open, and then what share of each town each depot serves.
    sites = 6;
    towns = 12;
    rent = seeded_integers(121, [sites, 1], 40, 90);
    delivery = seeded_integers(122, [sites * towns, 1], 5, 60);
    served = [sparse(towns, sites), kron(speye(towns), ones(1, sites))];
    only_if_open = [-repmat(speye(sites), towns, 1), speye(sites * towns)];
    n = sites + sites * towns;
    Prob = mipAssign([rent; delivery], [served; only_if_open], [ones(towns, 1); -Inf(sites * towns, 1)], ...
                     [ones(towns, 1); zeros(sites * towns, 1)], zeros(n, 1), ones(n, 1), [], [], [], [], 1:sites);
end
