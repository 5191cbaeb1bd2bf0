function [c, x_L, x_U, b_L, b_U, a, sos1] = abc2gap(A, b, C, varargin)
    % ABC2GAP  Turn a generalised assignment problem into the arrays of xpress.
    %
    %   [c, x_L, x_U, b_L, b_U, a, sos1] = abc2gap(A, b, C, SOS1)
    %
    %   Each of m jobs goes to one of n agents. Job i costs C(i,j) with agent j, and takes A(i,j) of that agent's
    %   capacity b(j). If b has m entries instead of n, the rows of A and C are the agents and the columns the jobs.
    %
    %   reshape(x, size(A)) is the assignment. The sparse matrix a has an equation for each job, and then a row for
    %   each agent. With SOS1 true, sos1 has a set for each job, and no column needs to be declared integer. Otherwise
    %   sos1 is empty, and all columns are to be given in IntVars.
    %
    %   See also xpress, xptest1, xptest2.

    if nargin < 3
        error('farkas:input', 'abc2gap: takes A, b and C');
    end
    A = real_matrix('abc2gap', 'A', A);
    b = real_matrix('abc2gap', 'b', b);
    C = real_matrix('abc2gap', 'C', C);
    [m, n] = size(A);
    if ~isequal(size(C), [m, n])
        error('farkas:input', 'abc2gap: C must be %d by %d, like A', m, n);
    elseif ~isvector(b) || ~any(numel(b) == [m, n])
        error('farkas:input', 'abc2gap: b must be a vector with an entry for each of the %d columns of A', n);
    end

    [job, agent] = ndgrid(1:m, 1:n);
    if numel(b) ~= n
        [job, agent] = deal(agent, job);
    end
    jobs = m + n - numel(b);
    columns = (1:m * n)';
    a = [sparse(job(:), columns, 1, jobs, m * n); sparse(agent(:), columns, A(:), numel(b), m * n)];
    c = C(:);
    x_L = zeros(m * n, 1);
    x_U = ones(m * n, 1);
    b_L = [ones(jobs, 1); -Inf(numel(b), 1)];
    b_U = [ones(jobs, 1); b(:)];
    sos1 = [];
    if number_or('abc2gap', 'SOS1', varargin, 1, 0)
        sos1 = struct('var', arrayfun(@(i) columns(job(:) == i), 1:jobs, 'UniformOutput', false), 'row', 0);
    end
end
