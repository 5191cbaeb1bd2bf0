function cases = test_routines()
    % The test routines of the guide's appendix C, and the collections. Each optimum is published, follows from
    % arithmetic, or is found here by enumeration or dynamic programming.
    cases = {@assignments, @knapsacks, @quadratic, @binary_problems, @integer_problems, @strategies, @aircrew, ...
             @tomlab_drivers, @other_problems, @wrong_inputs, @everything_has_help};
end

function values = printed_objectives(command)
    found = regexp(evalc(command), 'f_k +([-+.e\d]+)', 'tokens');
    values = str2double([found{:}]);
end

function choices = all_choices(options, places)
    % Each column picks one of the options, counted from 1, for each place.
    choices = 1 + mod(floor((0:options^places - 1) ./ options.^(0:places - 1)'), options);
end

function assignments()
    for run = {'xptest1', 2, 10, 3; 'xptest2', 2, 10, 3; 'xptest3', 3, 8, 4}'
        [name, P, jobs, agents] = run{:};
        Prob = probInit('mip_prob', P);
        columns = (all_choices(agents, jobs) - 1) * jobs + (1:jobs)';
        points = sparse(columns, repmat(1:size(columns, 2), jobs, 1), 1);
        fits = all(full(Prob.A * points) <= Prob.b_U, 1);
        evalc(['x = ' name '();']);
        assert_near(Prob.QP.c' * x, min(Prob.QP.c' * points(:, fits)));
        assert(any(x' * points(:, fits) == jobs) && min(Prob.QP.c' * points) < Prob.QP.c' * x);
    end
end

function knapsacks()
    published = -[141278, 3418, 95168];
    numbers = [7 13 14];
    for P = 1:3
        for routine = {'xpknaps', 'xpknapsTL'}
            assert_near(printed_objectives(sprintf('%s(%d)', routine{1}, P)), published(P));
            assert_near(printed_objectives(sprintf('%s(%d, 1, 2)', routine{1}, P)), published(P));
        end
        printed = evalc(sprintf('xpknaps(%d, 1, 0)', P));
        assert_contains(printed, sprintf('f_k %d,', published(P)));
        assert_contains(printed, 'a new cutoff');
        Result = tomRun('xpress-mp', 'mip_prob', numbers(P));
        assert_near(Result.f_k, published(P));
    end
end

function quadratic()
    evalc('x = {xptestqp1(), xptestqp1(1), xptestqp2(), xptestqp2(0)};');
    assert_near([x{1:2}], [2 0; 10 2; -6 0] ./ [7 1], 1e-6);
    % With x1 = 1 the best x2 is a half. On x1 + x2 = 1.9 the objective is 6 x1^2 - 17.4 x1 + 7.22.
    assert_near([x{3:4}], [1 1.45; 0.5 0.45], 1e-6);
end

function optimum = cheapest_pick(Prob, most)
    % Lists, group by group, every pick that can still cost no more than most.
    groups = 23;
    c = Prob.QP.c;
    least = arrayfun(@(g) min(c(Prob.A(g, :) > 0)), 1:groups);
    picks = zeros(5, 1);
    for g = 1:groups
        longer = {};
        for j = find(Prob.A(g, :))
            is_cheap = picks(1, :) + c(j) + sum(least(g + 1:end)) <= most;
            longer{end + 1} = picks(:, is_cheap) + full([c(j); Prob.A(groups + 1:end, j)]); %#ok<AGROW>
        end
        picks = [longer{:}];
    end
    fits = all(picks(2:5, :) >= Prob.b_L(groups + 1:end) & picks(2:5, :) <= Prob.b_U(groups + 1:end), 1);
    optimum = min(picks(1, fits));
end

function binary_problems()
    found = printed_objectives('xpbiptest');
    for k = 2:3
        assert_near(found(k), cheapest_pick(probInit('mip_prob', 8 + k), found(k)));
    end
    % No cost of the first is negative, so any solution that costs nothing is optimal.
    Prob = probInit('mip_prob', 9);
    Result = xpressTL(Prob);
    x = Result.x_k;
    assert(found(1) == 0 && all(Prob.QP.c >= 0) && Prob.QP.c' * x == 0 && isequal(size(Prob.A), [27 1956]));
    assert(all(x == 0 | x == 1) && all(Prob.A * x >= Prob.b_L & Prob.A * x <= Prob.b_U));
end

function optimum = along_the_chain(Prob)
    % best(u, v) is the least cost of the columns so far, when the last two are u - 1 and v - 1.
    A = full(Prob.A);
    levels = 0:floor(max(Prob.b_U) / min(A(A > 0)));
    [u, v, w] = ndgrid(levels);
    c = Prob.QP.c;
    best = c(1) * levels' + c(2) * levels;
    [~, first] = max(A > 0, [], 2);
    for j = 3:numel(c)
        total = best + c(j) * w;
        for i = find(first == j - 2)'
            total(A(i, j - 2) * u + A(i, j - 1) * v + A(i, j) * w > Prob.b_U(i)) = Inf;
        end
        best = squeeze(min(total, [], 1));
    end
    optimum = min(best(:));
end

function integer_problems()
    problems = arrayfun(@(P) probInit('mip_prob', P), 4:6);
    assert_near(printed_objectives('xpiptest'), arrayfun(@along_the_chain, problems));
    assert(isequal(size(problems(1).A), [138 61]) && sum(~any(problems(1).A, 2)) == 32);
end

function strategies()
    global xpControlVariables
    for routine = {'xpbiptest', 'xpiptest'}
        evalc([routine{1} '(1, 0, 3, 4, 2, struct(''MAXNODE'', 0, ''HEURSTRATEGY'', 0))']);
        used = xpControlVariables;
        assert_near([used.CUTSTRATEGY, used.PRESOLVE, used.MIPPRESOLVE, used.NODESELECTION, used.BACKTRACK, ...
                     used.MAXNODE], [1 0 3 4 2 0]);
    end
end

function aircrew()
    % cost(s + 1) is the least cost of flying exactly the sectors whose bits are set in s.
    Prob = probInit('mip_prob', 8);
    sets = 0:2^16 - 1;
    cost = [0, Inf(1, 2^16 - 1)];
    tours = 2.^(0:15) * Prob.A;
    for j = 1:numel(tours)
        apart = find(bitand(sets, tours(j)) == 0);
        cost(apart + tours(j)) = min(cost(apart + tours(j)), cost(apart) + Prob.QP.c(j));
    end
    assert_near(printed_objectives('xpaircrew'), cost(end));
    crews = regexp(evalc('xpaircrew'), 'cost \d+: sectors([ \d]+)', 'tokens');
    assert_near(sort(sscanf(strjoin([crews{:}]), '%d')), (1:16)');
end

function tomlab_drivers()
    assert_near(printed_objectives('xptomtest1'), [-36, 20 / 7, -141278], 1e-6);
    % The two rows meet at (2.25, 3.75).
    points = all_choices(7, 2) - 1;
    best = max([5 8] * points(:, all([1 1; 5 9] * points <= [6; 45], 1)));
    assert_near(printed_objectives('xptomtest2'), -[41.25, best, 41.25, best]);
    assert_near(printed_objectives('tomRun([], ''mip_prob'', 1, [], 1);'), -best);
end

function other_problems()
    Result = tomRun([], 'lp_prob', 3);
    assert_near(Result.f_k, -5^8);

    % Feasible prices whose value is the cost prove the transport plan optimal.
    Result = tomRun([], 'lp_prob', 2);
    Prob = Result.Prob;
    prices = Result.v_k(13:end);
    assert(Result.MIP.ninf == 0 && all(prices(1:3) <= 1e-9) && all(Prob.A' * prices <= Prob.QP.c + 1e-9));
    assert_near(Prob.b_U' * prices, Result.f_k);

    Result = tomRun([], 'mip_prob', 12);
    c = Result.Prob.QP.c;
    is_open = all_choices(2, 6) == 2;
    delivery = @(k) sum(min(reshape(c(7:end), 6, 12) + 1e6 * ~is_open(:, k), [], 1));
    assert_near(Result.f_k, min(c(1:6)' * is_open + arrayfun(delivery, 1:64)));
    assert(size(mip_prob(), 1) == 14 && size(lp_prob(), 1) == 3 && size(qp_prob(), 1) == 2);
end

function wrong_inputs()
    assert_raises(@() xpknaps(4), 'xpknaps: P must be 1, 2 or 3');
    assert_raises(@() xpknapsTL(1, 'yes'), 'xpknapsTL: Run must be');
    assert_raises(@() xpiptest(1, [1 1]), 'xpiptest: PreSolve must be');
    assert_raises(@() xpbiptest([], [], [], [], [], 1), 'xpbiptest: xpcontrol must be');
    assert_raises(@() xptestqp1(NaN), 'xptestqp1: MIP must be');
end

function everything_has_help()
    toolbox = fileparts(which('xpress'));
    files = glob({fullfile(toolbox, '*.m'), fullfile(toolbox, 'optim', '*.m')});
    assert(numel(files) > 40);
    for file = files'
        [~, name] = fileparts(file{1});
        assert_contains(get_help_text_from_file(file{1}), upper(name));
    end
end
