function [should_quit, xpcontrol] = xpcb_gl(x, xBIS, Prob)
    % XPCB_GL  Callback 9: the log of the search, with a heuristic for knapsack problems.
    %
    %   [quit, xpcontrol] = xpcb_gl(x, xBIS, Prob)
    %
    %   is called as the control MIPLOG says: 1 at the end, 2 for each solution, 3 for each node, -n for every nth.
    %     x          The optimum of the latest relaxation, whose objective is xpProblemAttrib.LPOBJVAL. It is an
    %                integer solution if xpProblemAttrib.MIPINFEAS is 0.
    %     xBIS       The best integer solution other than x, or [].
    %     quit       Nonzero stops the search.
    %     xpcontrol  Controls to change, or [].
    %
    %   If Prob.MIP.KNAPSACK is 1, x is rounded to a packing, whose objective becomes the cutoff MIPABSCUTOFF. The
    %   search still has to reach that packing or a better one itself. Use it with MIPLOG = 3.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpknaps.

    global xpControlVariables xpProblemAttrib
    should_quit = 0;
    xpcontrol = [];
    fprintf('Node %d, depth %d: bound %.10g', xpProblemAttrib.NODES, xpProblemAttrib.NODEDEPTH, ...
            xpProblemAttrib.BESTBOUND);
    if xpProblemAttrib.MIPSOLS > 0
        fprintf(', best solution %.10g', xpProblemAttrib.MIPOBJVAL);
    end

    is_fractional = xpProblemAttrib.LPSTATUS == 1 && xpProblemAttrib.MIPINFEAS > 0;
    if is_fractional && isequal(Prob.MIP.KNAPSACK, 1) && has_only_rows_and_integers(Prob)
        value = packing_value(x, Prob);
        fprintf(', relaxation %.10g, heuristic %.10g', xpProblemAttrib.LPOBJVAL, value);
        cutoff = value + 1e-7 * max(1, abs(value));
        if value < xpProblemAttrib.MIPOBJVAL && cutoff < xpControlVariables.MIPABSCUTOFF
            xpcontrol.MIPABSCUTOFF = cutoff;
            fprintf(', a new cutoff');
        end
    end
    fprintf('\n');
end

function answer = has_only_rows_and_integers(Prob)
    % Otherwise a packing might be no solution, and its cutoff would remove the true optimum.
    MIP = Prob.MIP;
    rejecting_callbacks = [2 3 14 15];
    answer = all(cellfun('isempty', {Prob.QP.F, MIP.PI, MIP.SC, MIP.SI, MIP.sos1, MIP.sos2})) && ...
        ~any(MIP.callback(rejecting_callbacks));
end

function value = packing_value(x, Prob)
    % Rounds the items down, adds more while they fit, the most profitable first, and lets slack columns take up the
    % rest. Inf if the outcome is not feasible.
    A = double(Prob.A);
    is_integer = false(size(x));
    is_integer(Prob.MIP.IntVars) = true;
    is_slack = Prob.c == 0 & sum(A ~= 0, 1)' == 1 & sum(A, 1)' == 1;
    x(is_integer) = floor(x(is_integer) + 1e-6);
    x(is_slack) = 0;

    room = Prob.b_U - A * x;
    [~, by_profit] = sort(Prob.c);
    for j = by_profit(is_integer(by_profit) & Prob.c(by_profit) < 0)'
        if x(j) + 1 <= Prob.x_U(j) && all(A(:, j) <= room)
            x(j) = x(j) + 1;
            room = room - A(:, j);
        end
    end
    for j = find(is_slack)'
        row = find(A(:, j));
        x(j) = max(Prob.b_L(row) - A(row, :) * x, Prob.x_L(j));
    end

    levels = [x; A * x];
    is_within = levels >= [Prob.x_L; Prob.b_L] - 1e-9 & levels <= [Prob.x_U; Prob.b_U] + 1e-9;
    value = Inf;
    if all(is_within) && all(x(is_integer) == round(x(is_integer)))
        value = Prob.c' * x;
    end
end
