function [probList, Prob] = qp_prob(varargin)
    % QP_PROB  A collection of convex quadratic programs, for probInit.
    %
    %   [probList, Prob] = qp_prob(P) returns the names of all, as the rows of a character matrix, and problem P.
    %   Problem 1 is TOMLAB's problem 1. Problem 2 is that of xptestqp2, without its integer.
    %
    %   See also probInit, lp_prob, mip_prob, xptestqp1.

    problems = {'Nearest point of a line', @() qpAssign(2 * eye(3), [0 0 0], [1 2 -1; 1 -1 1], [4 -2], [4 -2], ...
                                                        -10 * ones(3, 1), 10 * ones(3, 1))
                'Two columns and a budget', @() qpAssign([4 -2; -2 4], [-6 0], [1 1], [], 1.9, [0 0])};
    [probList, Prob] = from_collection('qp_prob', problems, varargin);
end
