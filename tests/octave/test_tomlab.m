function cases = test_tomlab()
    % Layer two: xpressTL, and the TOMLAB routines around it.
    cases = {@result_of_an_lp, @result_of_a_milp, @result_of_a_qp, @exit_flags, @empty_bounds, @scalar_IntVars, ...
             @entities, @start_and_cutoff, @weights, @most_iterations, @order_of_arguments, @forms_of_tomRun, ...
             @own_collection, @printing, @errors_name_the_field};
end

function Prob = knapsack()
    model = small_knapsack();
    Prob = mipAssign(model{2}, model{4}, [], model{10}, model{6}, model{8}, [], 'sack', [], [], 1:16);
    Prob.MIP.xpcontrol = struct('CUTSTRATEGY', 0, 'HEURSTRATEGY', 0, 'SBBEST', 0, 'MIPRESTART', 0);
end

function result_of_an_lp()
    % x1 + x2 >= 4, 1 <= x3 <= 3, x4 + x5 = 7, x1 >= 1 and x6 <= 2.
    A = [1 1 0 0 0 0; 0 0 1 0 0 0; 0 0 0 1 1 0; 1 0 0 0 0 0; 0 0 0 0 0 1];
    c = [2; 3; 1; 1; 4; -1];
    Prob = lpAssign(c, A, [4 1 7 1 -Inf], [Inf 3 7 Inf 2], zeros(6, 1), [9 9 9 5 9 9], [], 'six');
    Prob.mine = @sin;
    R = xpressTL(ProbCheck(Prob, 'xpress'));
    assert_near([R.x_k, R.g_k, R.xState, R.QP.B], [4 2 3 1; 0 3 0 0; 1 1 3 1; 5 1 1 -1; 2 4 3 1; 2 -1 3 1]);
    assert_near(R.v_k, [0; 1; 0; -3; 0; 0; 2; 1; 4; 0; -1]);
    assert_near([R.bState, R.MIP.slack], [0 0; 0 2; 0 0; 3 -3; 1 0]);
    assert_near([R.f_k, R.ExitFlag, R.Inform, R.MIP.ninf, R.MIP.sinf, R.MIP.glnodes], [20 0 1 0 0 0]);
    assert_near([R.Iter, R.FuncEv, R.GradEv, R.ConstrEv], R.MIP.lpiter * ones(1, 4));
    assert(isempty(R.x_0) && numel(R.MIP.basis) == 11 && R.Prob.mine(0) == 0 && R.CPUtime >= 0 && R.REALtime > 0);
    assert(strcmp(R.Name, 'six') && strcmp(R.MIP.xpProblemAttrib.MATRIXNAME, 'six') && strcmp(R.Solver, 'Xpress-MP'));
    assert(R.MIP.xpControlVariables.FEASTOL == 1e-6 && isempty(R.XPRESS.iis) && R.XPRESS.sa.rhs.status == 0);
end

function result_of_a_milp()
    [~, optimum] = small_knapsack();
    R = xpressTL(knapsack());
    assert_near([R.f_k, R.ExitFlag, R.Inform, R.Iter], [optimum, 0, 6, R.MIP.glnodes]);
    is_nonbasic = R.xState(3:end) < 2;
    assert(any(R.xState == 1) && isequal(R.xState([false; false; is_nonbasic]), R.x_k([false; false; is_nonbasic])));
end

function result_of_a_qp()
    % The unsymmetric F stands for [2 1; 1 2], and the free optimum solves F x = -c.
    R = xpressTL(qpAssign([2 2; 0 2], [-3 0]));
    assert_near([R.x_k, R.g_k], [2 0; -1 0], 1e-6);
    assert(R.ExitFlag == 0 && all(R.xState >= 2) && all(R.QP.B == 1));
    R = xpressTL(miqpAssign(2 * eye(2), [-2.8 -2.8], [], [], [], [], [], [], [true false]));
    assert_near([R.x_k, R.g_k], [1 -0.8; 1.4 0], 1e-6);
end

function exit_flags()
    R = xpressTL(lpAssign([1 1], [1 1], 3, [], [0 0], [1 1]));
    assert(R.ExitFlag == 4 && R.Inform == 2 && all(isnan([R.x_k; R.xState; R.bState; R.QP.B])));
    R = xpressTL(lpAssign([1 1], [1 -1], 0, 0));
    assert(R.ExitFlag == 2 && R.Inform == 5);
    R = xpressTL(mipAssign([1 1], [2 2], 3, 3, [0 0], [], [], [], [], [], [1 2]));
    assert(R.ExitFlag == 4 && R.Inform == 5);
end

function empty_bounds()
    % Unlike in xpress, an empty x_L is -Inf and an empty b_U is Inf. An empty c is zero.
    Prob = struct('A', eye(2), 'b_L', [-2 1], 'x_U', [5 5], 'QP', struct('c', [1 -1]));
    R = xpressTL(Prob);
    assert_near(R.x_k, [-2; 5]);
    R = xpressTL(rmfield(Prob, 'QP'));
    assert(R.ExitFlag == 0 && R.f_k == 0 && isequal(R.g_k, [0; 0]));
end

function scalar_IntVars()
    Prob = lpAssign([-1 -1 -1], [], [], [], [], [1.5 1.5 1.5]);
    spellings = {3, [1 1 1], 'all columns'; 2, [1.5 1 1.5], 'Write 1:2'; 1, [1 1.5 1.5], ''; [3 3], [1.5 1.5 1], ''};
    for k = 1:size(spellings, 1)
        Prob.MIP.IntVars = spellings{k, 1};
        printed = evalc('R = xpressTL(Prob);');
        assert_near(R.x_k', spellings{k, 2});
        assert(isempty(printed) == isempty(spellings{k, 3}));
        assert_contains([printed ' '], [spellings{k, 3}, repmat(' ', isempty(printed))]);
    end
end

function entities()
    Prob = lpAssign([1 1 -1 -1 -2 -3 -1 -2], eye(3, 8), [1 1 -Inf], [Inf Inf 2.5], [2.5 2.5 0 0 0 0 0 0], ...
                    [9 9 9 1 1 1 1 1]);
    Prob.A(4, :) = 1:8;
    Prob.b_L(4) = 0;
    Prob.b_U(4) = 99;
    Prob.MIP = struct('SC', 1, 'SI', 2, 'PI', struct('var', 3, 'lim', 4), 'sos1', struct('var', [4 5], 'row', 4), ...
                      'sos2', struct('var', 6:8, 'row', 4));
    R = xpressTL(Prob);
    assert_near(R.x_k', [2.5 3 2 0 1 1 1 0]);
end

function start_and_cutoff()
    [model, optimum, points] = small_knapsack();
    Prob = knapsack();
    Prob.MIP.xIP = points(:, find(model{2} * points == optimum, 1));
    Prob.optParam.MaxIter = 1;
    R = xpressTL(Prob);
    assert(R.ExitFlag == 1 && R.Inform == 4 && R.f_k == optimum);
    Prob = knapsack();
    Prob.MIP.fIP = optimum;
    R = xpressTL(Prob);
    assert(R.ExitFlag == 0 && R.f_k == optimum);
    Prob.MIP.fIP = optimum - 1;
    R = xpressTL(Prob);
    assert(R.ExitFlag == 4);
end

function weights()
    % The relaxation has every column at one half, so the first branching takes the one of least weight.
    Prob = mipAssign(-ones(1, 5), eye(5) + circshift(eye(5), 1), [], ones(5, 1), zeros(5, 1), [], [], [], [], [], 1:5);
    Prob.MIP.xpcontrol = struct('PRESOLVE', 0, 'CUTSTRATEGY', 0, 'HEURSTRATEGY', 0, 'MIPPRESOLVE', 0, 'SBBEST', 0);
    Prob.MIP.callback = struct('ucb', @(iPtr, varargin) notes(iPtr));
    for first = 1:5
        Prob.MIP.VarWeight = 1 + ((1:5) ~= first);
        notes();
        xpressTL(Prob);
        branched = notes();
        assert(branched{1} == first);
    end
end

function most_iterations()
    model = dense_lp();
    Prob = lpAssign(model{2}, model{4}, [], model{6}, zeros(60, 1));
    Prob.optParam.MaxIter = 6;
    R = xpressTL(Prob);
    assert_near([R.ExitFlag, R.Inform, R.Iter], [1 4 6]);
    Prob = knapsack();
    for nodes = 2:12
        Prob.optParam.MaxIter = nodes;
        R = xpressTL(Prob);
        assert_near([R.ExitFlag, R.Inform, R.Iter], [1, 3 + ~isnan(R.f_k), nodes]);
    end
    Prob.MIP.xpControl.MAXNODE = 3;
    R = xpressTL(Prob);
    assert(R.Iter == 3);
end

function order_of_arguments()
    common = @(P) [P.QP.c, P.A, P.b_L, P.b_U, P.x_L, P.x_U, P.x_0, P.P, P.x_min, P.x_max, P.f_opt, P.x_opt];
    integers = @(P) [P.MIP.IntVars, P.MIP.VarWeight, P.MIP.fIP, P.MIP.xIP];
    problems = {lpAssign(1, 2, 3, 4, 5, 6, 7, 'name', [], 8, 0, 9, 10, 11, 12)
                qpAssign(20, 1, 2, 3, 4, 5, 6, 7, 'name', [], 8, 0, 9, 10, 11, 12)
                mipAssign(1, 2, 3, 4, 5, 6, 7, 'name', [], 8, 1, 14, 17, 15, 16, 0, 9, 10, 11, 12)
                miqpAssign(20, 1, 2, 3, 4, 5, 6, 7, 1, 14, 15, 16, 'name', [], 8, 9, 10, 11, 12)};
    for k = 1:4
        assert(isequal(common(problems{k}), 1:12) && strcmp(problems{k}.Name, 'name'));
    end
    assert_near([integers(problems{3}); integers(problems{4})], [1 14 15 16; 1 14 15 16]);
    assert_near([problems{2}.QP.F, problems{4}.QP.F, problems{3}.MIP.KNAPSACK], [20 20 17]);
end

function forms_of_tomRun()
    Prob = probInit('lp_prob', 1); %#ok<NASGU>
    for call = {'''xpress-mp'', Prob, 1', '''XPRESS'', Prob, [], 1', '[], ''lp_prob'', 1, [], 1', ...
                '''Farkas'', ''lp_prob'', 1, knapsack(), 1', '''xpressmp'', ''lp_prob'', [], [], 1'}
        assert_contains(evalc(['R = tomRun(' call{1} ');']), 'EXIT=0. INFORM=1.');
        assert_near(R.x_k, [2; 6]);
    end
    assert(isempty(evalc('tomRun(''xpress-mp'', Prob);')));
    settings = knapsack();
    settings.optParam.MaxIter = 2;
    R = tomRun('xpress-mp', 'mip_prob', 13, settings);
    assert(R.ExitFlag == 1 && R.Iter == 2 && R.MIP.xpControlVariables.SBBEST == 0 && numel(R.x_k) == 32);
end

function own_collection()
    leave = enter_scratch_folder(); %#ok<NASGU>
    write_lines('my_prob.m', 'function [probList, Prob] = my_prob(P)', 'probList = [];', ...
                'Prob = lpAssign(1, [], [], [], P);');
    rehash();
    R = tomRun('xpress-mp', 'my_prob', 4);
    assert(R.f_k == 4 && R.Prob.P == 4);
end

function printing()
    global MAX_x
    cleanup = onCleanup(@() clear('global', 'MAX_x'));
    Prob = lpAssign([-1 -1 -1], [1 0 0], [], 11, [], [99 22 33]);
    R = xpressTL(Prob); %#ok<NASGU>
    text = {evalc('PrintResult(R, 0)'), evalc('PrintResult(R, 1)'), ...
            evalc('PrintResult(R)'), evalc('PrintResult(R, 3)')};
    assert(isempty(text{1}) && isempty(strfind(text{2}, 'x_k')) && isempty(strfind(text{3}, 'slack')));
    assert(~isempty(regexp(text{4}, 'f_k +-66\n.*x_k: +11 +22 +33\n.*v: +-1\nslack: +0\n', 'once')));
    MAX_x = 2;
    assert(~isempty(regexp(evalc('PrintResult(R)'), 'x_k: +11 +22\n +and 1 more', 'once')));
    Prob.PriLev = 1;
    assert_contains(evalc('xpressTL(Prob);'), 'Farkas: optimal');
end

function errors_name_the_field()
    Prob = knapsack();
    refused = @(words, varargin) assert_raises(@() xpressTL(setfield(Prob, varargin{:})), words);
    refused('Prob.QP.c(2) is NaN', 'QP', 'c', {2}, NaN);
    refused('Prob.QP.F must be 16 by 16', 'QP', 'F', 1);
    refused('Prob.A must be real', 'A', 1i * Prob.A);
    refused('Prob.x_U has 2 entries', 'x_U', [1 1]);
    refused('Prob.MIP.IntVars(1) is 17', 'MIP', 'IntVars', 17);
    refused('Prob.MIP.callback must be', 'MIP', 'callback', 'all');
    refused('Prob.MIP.xIP has 1 entries', 'MIP', 'xIP', 1);
    refused('Prob.MIP.VarWeight has 1 entries', 'MIP', 'VarWeight', 1);
    refused('Prob.MIP.fIP must be a single number', 'MIP', 'fIP', [1 2]);
    refused('Prob.optParam.MaxIter: control MAXNODE', 'optParam', 'MaxIter', -1);
    refused('Prob.XPRESS.LogFile must be', 'XPRESS', 'LogFile', 1);
    refused('Prob.XPRESS.sa must be a struct', 'XPRESS', 'sa', 1);
    refused('Prob.MIP must be a single struct', 'MIP', 1);
    assert_raises(@() xpressTL(1), 'Prob must be a single struct');
    assert_raises(@() lpAssign([1 2], [1 1], [1 2]), 'lpAssign: b_L has 2 entries');
    assert_raises(@() mipAssign(1, 1, 0, 1, 0, 1, [], [], [], [], 2), 'mipAssign: IntVars(1) is 2');
    assert_raises(@() qpAssign([1 NaN; 0 1], [1 2]), 'qpAssign: F(1,2) is NaN');
    assert_raises(@() tomRun('cplex', Prob), 'Solver must be');
    assert_raises(@() ProbCheck(Prob, 3), 'Solver must be');
    assert_raises(@() tomRun('xpress', Prob, 'loud'), 'PriLev must be');
    assert_raises(@() probInit('no_such_prob', 1), 'probFile must name');
    assert_raises(@() probInit('mip_prob', 15), 'from 1 to 14');
    assert_raises(@() PrintResult(Prob), 'Result must be');
end
