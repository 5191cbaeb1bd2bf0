function cases = test_optim()
    % linprog, quadprog and intlinprog.
    cases = {@not_on_the_path_unasked, @linear, @multipliers, @forms_of_arguments, @exit_flags, @integers, ...
             @options, @wrong_inputs};
end

function cleanup = use_optim()
    folder = fullfile(fileparts(which('xpress')), 'optim');
    addpath(folder);
    cleanup = onCleanup(@() rmpath(folder));
end

function not_on_the_path_unasked()
    toolbox = fileparts(which('xpress'));
    assert(~strncmp(which('linprog'), toolbox, numel(toolbox)));
end

function linear()
    cleanup = use_optim(); %#ok<NASGU>
    [x, fval, exitflag, output, lambda] = linprog([-3 -5], [1 0; 0 2; 3 2], [4 12 18]);
    assert_near([x', fval, exitflag, output.constrviolation, lambda.ineqlin'], [2 6 -36 1 0 0 1.5 1]);
    assert_near(linprog([1 1], -eye(2), [2 3]), [-2; -3]);
    assert_near(linprog(1, [], [], [], [], 4), 4);
end

function multipliers()
    % A feasible point with multipliers of the right signs, complementary and stationary, is optimal.
    cleanup = use_optim(); %#ok<NASGU>
    for seed = 1:6
        rand('twister', seed);
        f = 4 * rand(7, 1) - 2;
        A = rand(4, 7) - 0.5;
        Aeq = rand(2, 7);
        constraints = {A, 0.2 * ones(4, 1), Aeq, [0.5; 0.4], -ones(7, 1), ones(7, 1)};
        root = (seed > 3) * rand(2, 7);
        if seed > 3
            [x, fval, exitflag, ~, lambda] = quadprog(root' * root, f, constraints{:});
        else
            [x, fval, exitflag, ~, lambda] = linprog(f, constraints{:});
        end
        room = [0.2 - A * x; x + 1; 1 - x];
        prices = [lambda.ineqlin; lambda.lower; lambda.upper];
        assert(exitflag == 1 && all([room; prices] >= -1e-6) && room' * prices < 1e-6);
        assert_near([Aeq * x; fval], [0.5; 0.4; f' * x + norm(root * x)^2 / 2], 1e-6);
        gradient = root' * root * x + f;
        assert_near(gradient + A' * lambda.ineqlin + Aeq' * lambda.eqlin, lambda.lower - lambda.upper, 1e-6);
    end
end

function forms_of_arguments()
    cleanup = use_optim(); %#ok<NASGU>
    loud = struct('Display', 'final');
    arrays = {[2 2], 3, [], [], [0 0], [9 9]};
    problem = struct('f', [-2 -1], 'Aineq', [2 2], 'bineq', 3, 'lb', [0 0], 'intcon', 1, 'H', zeros(2), ...
                     'options', loud, 'solver', 'any');
    calls = {@() linprog([-2 -1], arrays{:}, loud), @() linprog([-2 -1], arrays{:}, [0 0], loud), ...
             @() linprog(problem), @() quadprog([], [-2 -1], arrays{:}, loud), ...
             @() quadprog(zeros(2), [-2 -1], arrays{:}, [], loud), @() quadprog(problem), ...
             @() intlinprog([-2 -1], 1, arrays{:}, loud), @() intlinprog([-2 -1], [1 1], arrays{:}, [0 0], loud), ...
             @() intlinprog(problem)};
    for k = 1:numel(calls)
        assert_contains(evalc('x = calls{k}();'), 'optimal');
        assert_near(x, [1.5; 0] + (k > 6) * [-0.5; 0.5]);
    end
    assert_contains(evalc('x = linprog([1 1], [-1 -1], 0, [1 -1], 4, 3);'), 'lb bounds only the first 1');
    assert_near(x, [3; -1]);
end

function exit_flags()
    cleanup = use_optim(); %#ok<NASGU>
    [x, fval, exitflag] = linprog(1, 1, -1, [], [], 0);
    assert(exitflag == -2 && isempty(x) && isempty(fval));
    [~, ~, exitflag] = linprog(1, 1, 1);
    assert(exitflag == -3);
    [x, ~, exitflag] = quadprog([1 2; 2 1], [0 0], [], [], [], [], [0 0], [1 1]);
    assert(exitflag == -6 && isempty(x));
    [~, ~, exitflag] = intlinprog(1, 1, [], [], 2, 1);
    assert(exitflag == -2);
    [~, ~, exitflag] = intlinprog(1, 1, 1, 1);
    assert(exitflag == -3);
end

function integers()
    cleanup = use_optim(); %#ok<NASGU>
    [model, optimum, points] = small_knapsack();
    arrays = {model{2}, 1:16, model{4}, model{10}, [], [], model{6}, model{8}};
    [x, fval, exitflag, output] = intlinprog(arrays{:});
    assert(exitflag == 1 && fval == optimum && ismember(x', points', 'rows') && output.absolutegap < 1);
    [x, fval, exitflag, output] = intlinprog(arrays{:}, points(:, 2), struct('MaxFeasiblePoints', 1));
    assert(exitflag == 2 && isequal(x, points(:, 2)) && fval - output.absolutegap <= optimum);
    [x, ~, exitflag] = intlinprog(arrays{:}, struct('MaxTime', 0));
    assert(exitflag == 0 && isempty(x));
    % A scalar intcon is an index, also when it is the number of columns.
    assert_near(intlinprog([-1 -1], 2, eye(2), [1.5 1.5]), [1.5; 1]);
end

function options()
    global xpControlVariables
    cleanup = use_optim(); %#ok<NASGU>
    model = dense_lp();
    [x, ~, exitflag, output] = linprog(model{2}, model{4}, model{6}, [], [], zeros(60, 1), [], optimset('MaxIter', 4));
    assert(exitflag == 0 && isempty(x) && output.iterations == 4);
    given = struct('ConstraintTolerance', 1e-7, 'OptimalityTolerance', 1e-8, 'IntegerTolerance', 1e-4, ...
                   'MaxNodes', 9, 'RelativeGapTolerance', 0.1, 'AbsoluteGapTolerance', 2, 'ObjectiveCutOff', 5, ...
                   'Algorithm', 'dual-simplex', 'Unheard', 1);
    intlinprog(1, 1, [], [], [], [], 0, 1, given);
    used = xpControlVariables;
    assert_near([used.FEASTOL, used.OPTIMALITYTOL, used.MIPTOL, used.MAXNODE, used.MIPRELCUTOFF, used.MIPABSSTOP, ...
                 used.MIPABSCUTOFF, used.DEFAULTALG], [1e-7 1e-8 1e-4 9 0.1 2 5 2], 0);
end

function wrong_inputs()
    cleanup = use_optim(); %#ok<NASGU>
    assert_raises(@() linprog(), 'linprog: takes 1 to 9 inputs');
    assert_raises(@() linprog([1 NaN]), 'f(2,1) is NaN');
    assert_raises(@() linprog([1 1], [1 1 1], 1), 'A has 3 columns');
    assert_raises(@() linprog([1 1], [], [], [1 1], [1 2]), 'beq has 2 entries');
    assert_raises(@() linprog([1 1], [], [], [1 1i], 1), 'Aeq must be numeric and real');
    assert_raises(@() linprog([1 1], [], [], [], [], [0 0 0]), 'lb has 3 entries');
    assert_raises(@() linprog(1, [], [], [], [], 0, 1, [], 7), 'options must be');
    assert_raises(@() linprog(1, [], [], [], [], 0, 1, struct('MaxTime', 'soon')), 'options.MaxTime must be');
    assert_raises(@() quadprog(eye(3), [1 1]), 'H must be 2 by 2');
    assert_raises(@() intlinprog([1 1], [1 3]), 'intcon(2) is not an index');
    assert_raises(@() intlinprog([1 1], 1, [], [], [], [], [], [], 1), 'x0 has 1 entries');
end
