function cases = test_linear()
    cases = {@duals_slacks_and_basis, @every_kind_of_row, @any_shape_and_class, @empty_inputs, @infeasible, ...
             @unbounded, @iteration_limit, @numerical_failure, @globals, @printing, @log_file};
end

function model = two_products()
    % The last two rows meet at (2, 6), where c = -1.5 * (0, 2) - 1 * (3, 2).
    model = {'c', [-3 -5], 'A', [1 0; 0 2; 3 2], 'b_U', [4 12 18]};
end

function duals_slacks_and_basis()
    model = two_products();
    out = call_xpress(model{:});
    assert_near(out.x, [2; 6]);
    assert_near(out.slack, [2; 0; 0]);
    assert_near(out.v, [0; -1.5; -1]);
    assert_near(out.rc, [0; 0]);
    assert_near(out.basis, [1; 0; 0; 1; 1]);
    assert_near([out.f_k, out.Inform, out.ninf, out.sinf, out.sa.obj.status], [-36 0 0 0 0]);
end

function every_kind_of_row()
    % x1 + x2 >= 4, 1 <= x3 <= 3, x4 + x5 = 7 and x1 >= 1. The cheaper column of each pair goes as far as it can.
    A = [1 1 0 0 0; 0 0 1 0 0; 0 0 0 1 1; 1 0 0 0 0];
    out = call_xpress('c', [2 3 1 1 4], 'A', A, 'x_U', [9 9 9 5 9], 'b_L', [4 1 7 1], 'b_U', [Inf 3 7 1e20]);
    assert_near(out.x, [4; 0; 1; 5; 2]);
    assert_near(out.slack, [0; 2; 0; -3]);
    assert_near(out.v, [2; 1; 4; 0]);
    assert_near(out.rc, [0; 1; 0; -3; 0]);
    assert_near(out.basis, [2; 2; 0; 1; 1; 0; 1; 2; 1]);
end

function any_shape_and_class()
    A = [1 0; 0 2; 3 2];
    assert_near(xpress(sparse([-3; -5]), sparse(A), [], [], [], int32([4; 12; 18])), [2; 6]);
    assert_near(xpress(single([-3 -5]), uint8(A), [false false], [], [], sparse([4 12 18])), [2; 6]);
    assert_near(xpress([-3 -5], sparse(A > 0), [], [], [], [4 3 5]), [2; 3]);
    assert_near(xpress([-3 -5], eye(2), [], [], [], 1:2), [1; 2]);
end

function empty_inputs()
    assert_near(xpress([1 2]), [0; 0]);
    assert_near(xpress([1 -2], [], [-1 -1], [3 3]), [-1; 3]);
    assert_near(xpress([-1 -2], [1 1], [], [], 5), [0; 5]);
    assert_near(xpress([], 2, [], [], 5), 2.5);
end

function infeasible()
    out = call_xpress('c', [1 1], 'A', [1 1], 'x_U', [1 1], 'b_L', 3);
    assert(out.Inform == 4 && isnan(out.f_k) && isequal(isnan(out.x), [true; true]));
    out = call_xpress('c', 1, 'x_L', 2, 'x_U', 1);
    assert(out.Inform == 4);
end

function unbounded()
    out = call_xpress('c', [-1 0], 'A', [1 -1], 'b_U', 1);
    assert(out.Inform == 2 && out.slack >= 0 && out.ninf == 0);
end

function iteration_limit()
    model = two_products();
    out = call_xpress(model{:}, 'xpcontrol', struct('PRESOLVE', 0, 'CRASH', 0, 'LPITERLIMIT', 0));
    assert(out.Inform == 1 && out.lpiter == 0);
end

function numerical_failure()
    % The objective overflows, so no answer can pass the check.
    out = call_xpress('c', 1e308, 'x_L', 1e10, 'x_U', 1e10);
    assert(out.Inform == 5);
end

function globals()
    global xpControlVariables xpProblemAttrib
    model = two_products();
    Prob.MIP.xpControl = struct('MAXNODE', 5, 'MAXMIPSOL', 6);
    call_xpress(model{:}, 'Prob', Prob, 'xpcontrol', struct('xprs_maxnode', 7, 'MPSOBJNAME', 'cost'));
    assert_near([xpControlVariables.MAXNODE, xpControlVariables.MAXMIPSOL], [7 6]);
    assert(strcmp(xpControlVariables.MPSOBJNAME, 'cost'));
    assert_near([xpProblemAttrib.ROWS, xpProblemAttrib.LPSTATUS, xpProblemAttrib.LPOBJVAL], [3 1 -36]);
    call_xpress(model{:});
    assert(xpControlVariables.MAXMIPSOL == 0 && isempty(xpControlVariables.MPSOBJNAME));
    assert(ischar(xpControlVariables.MPSRHSNAME) && numel(xpControlVariables.OUTPUTMASK) == 64);
end

function printing()
    silent = evalc('xpress(-1, 1, 0, 9, 0, 4);');
    summary = evalc('xpress(-1, 1, 0, 9, 0, 4, [], [], 1);');
    detail = evalc('xpress(-1, 1, 0, 9, 0, 4, [], [], 2);');
    assert(isempty(silent) && ~isempty(strfind(summary, 'optimal, objective -4')) && numel(detail) > numel(summary));
end

function log_file()
    path = tempname();
    cleanup = onCleanup(@() delete(path));
    model = two_products();
    call_xpress(model{:}, 'LogFile', path);
    first = fileread(path);
    call_xpress(model{:}, 'LogFile', path);
    both = fileread(path);
    assert(numel(both) > numel(first) && strncmp(both, first, numel(first)));
end
