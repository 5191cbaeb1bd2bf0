function cases = test_callback_calls()
    % How callbacks are found and called, what they are shown, and what their mistakes do.
    cases = {@default_files, @users_copy_wins, @fewer_outputs, @problem_is_passed, @globals_are_fresh, ...
             @gl_is_shown_both_points, @il_brackets_the_solve, @bl_is_shown_the_iterate, @uop_has_the_log, ...
             @only_those_that_apply, @heuristic_leaves_other_models_alone, @errors_pass_through, @wrong_replies, ...
             @callbacks_may_solve, @nodes_have_one_number, @a_closed_root_is_reported, ...
             @discarded_children_leave_no_solution, @status_of_a_search_without_solution};
end

function out = search(callback, varargin)
    model = small_knapsack();
    notes();
    xpcontrol = struct('CUTSTRATEGY', 0, 'HEURSTRATEGY', 0, 'SBBEST', 0, 'MIPPRESOLVE', 0, 'MIPLOG', 3);
    out = call_xpress(model{:}, 'xpcontrol', xpcontrol, 'callback', callback, varargin{:});
end

function names = search_callbacks()
    names = {'usn', 'upn', 'uon', 'uin', 'uis', 'ucn', 'ucb', 'gl', 'uop', 'cmi', 'cms', 'cm', 'tcm'};
end

function default_files()
    [~, optimum] = small_knapsack();
    printed = evalc('out = search(ones(15, 1), ''Prob'', struct(''P'', 42));');
    assert(out.Inform == 0 && out.f_k == optimum);
    for words = {'Problem 42: node 1 is next', 'starting node', 'has the objective', 'is infeasible', ': solution', ...
                 'is cut off', 'branches on', 'Node 1, depth 1', 'Minimising', 'search begins', 'search ends'}
        assert_contains(printed, words{1});
    end
    model = dense_lp(); %#ok<NASGU>
    assert_contains(evalc('call_xpress(model{:}, ''callback'', (1:8) == 8);'), 'Problem 1: iteration 0');
    barrier = struct('DEFAULTALG', 4); %#ok<NASGU>
    assert_contains(evalc('call_xpress(model{:}, ''callback'', (1:10) == 10, ''xpcontrol'', barrier);'), ...
                    'barrier iteration 1');
end

function users_copy_wins()
    for name = {'xpcb_gl', 'xpcb_GL'}
        for place = {'-begin', '-end'}
            leave = enter_scratch_folder();
            folder = fullfile(pwd(), 'mine');
            mkdir(folder);
            write_lines(fullfile(folder, [name{1} '.m']), ['function quit = ' name{1} '(x, xBIS, Prob)'], ...
                        'quit = attribute(''NODES'') == 3;');
            addpath(folder, place{1});
            before = path();
            out = search((1:9) == 9);
            assert(strcmp(path(), before));
            rmpath(folder);
            clear('leave');
            assert(out.Inform == 1 && out.glnodes == 3, 'with %s and %s', name{1}, place{1});
        end
    end
    assert_contains(evalc('search((1:9) == 9);'), 'Node 4, depth');
end

function no_output(varargin)
    notes(1);
end

function should_quit = one_output(varargin)
    notes(1);
    should_quit = 0;
end

function varargout = some_outputs(varargin)
    varargout = {one_output()};
end

function fewer_outputs()
    % However it is written, the function runs once for each node.
    for gl = {@no_output, @one_output, @some_outputs, @(x, xBIS, Prob) no_output(), @(x, xBIS, Prob) one_output(), ...
              @(x, xBIS, Prob) one_output() > 0, @(x, xBIS, Prob) fprintf('%d', one_output())}
        evalc('out = search(struct(''gl'', gl{1}));');
        assert(out.Inform == 0 && numel(notes()) == out.glnodes, 'with %s', func2str(gl{1}));
    end
    [~, optimum] = small_knapsack();
    for name = search_callbacks()
        out = search(struct(name{1}, @no_output));
        assert(out.f_k == optimum && ~isempty(notes()), 'with %s', name{1});
    end
end

function problem_is_passed()
    notes();
    own = struct('P', 5, 'mine', @sin, 'MIP', struct('extra', 'kept'));
    call_xpress('c', [-1 -2], 'A', [2 2], 'b_U', 5, 'IntVars', [false true], 'Prob', own, ...
                'callback', struct('cmi', @(Prob) notes(Prob)));
    log = notes();
    Prob = log{1};
    assert_near([Prob.c, Prob.QP.c, Prob.x_L, Prob.x_U, Prob.A'], [-1 -1 0 Inf 2; -2 -2 0 Inf 2]);
    assert_near([Prob.b_L, Prob.b_U, Prob.P, Prob.mine(0), Prob.MIP.IntVars, Prob.MIP.KNAPSACK], [-Inf 5 5 0 2 0]);
    assert(isempty(Prob.QP.F) && strcmp(Prob.MIP.extra, 'kept'));
end

function note_and_spoil_globals(varargin)
    global xpControlVariables xpProblemAttrib
    notes(xpProblemAttrib.COLS, xpControlVariables.MIPLOG, xpProblemAttrib.NODES);
    xpControlVariables = [];
    clear('global', 'xpProblemAttrib');
end

function globals_are_fresh()
    for name = search_callbacks()
        xpress(1);
        search(struct(name{1}, @note_and_spoil_globals));
        log = cell2mat(notes());
        assert(all(log(:, 1) == 16 & log(:, 2) == 3) && issorted(log(:, 3)), 'with %s', name{1});
    end
    out = search(struct('upn', @note_and_spoil_globals));
    log = cell2mat(notes());
    assert_near(log(:, 3), (1:out.glnodes)');
end

function gl_is_shown_both_points()
    model = small_knapsack();
    search(struct('gl', @(x, xBIS, Prob) notes(x, xBIS, attribute('LPSTATUS'), attribute('MIPINFEAS'), ...
                                               attribute('LPOBJVAL'), attribute('MIPOBJVAL'))));
    best = [];
    for row = notes()'
        [x, xBIS, status, violations, relaxed, best_value] = row{:};
        assert_near(xBIS, best);
        if status == 1
            assert_near(model{2} * x, relaxed);
            assert((violations == 0) == all(abs(x - round(x)) < 1e-6));
        end
        if status == 1 && violations == 0
            best = x;
        end
        assert_near(best_value, min([1e20, best' * model{2}(1:numel(best))']));
    end
    assert(attribute('MIPSOLS') > 1);
    out = search(struct('gl', @(x, xBIS, Prob) notes(x)), 'xpcontrol', struct('MIPLOG', 1));
    assert(isequal(notes(), {out.x}));
end

function il_brackets_the_solve()
    model = dense_lp();
    notes();
    out = call_xpress(model{:}, 'xpcontrol', struct('LPLOG', 10), ...
                      'callback', struct('il', @(varargin) notes(attribute('SIMPLEXITER'), attribute('COLS'))));
    log = cell2mat(notes());
    assert_near(log(:, 1)', unique([0:10:out.lpiter, out.lpiter]));
    assert(all(log(:, 2) == 60));
end

function bl_is_shown_the_iterate()
    % Presolve removes the first column, which is fixed.
    model = [dense_lp(), {'x_L', [1, zeros(1, 59)], 'x_U', [1, Inf(1, 59)]}];
    notes();
    out = call_xpress(model{:}, 'xpcontrol', struct('DEFAULTALG', 4), ...
                      'callback', struct('bl', @(x, slack, pi, rc, Prob) notes(x, slack)));
    log = notes();
    assert_near(log{end, 1}, out.x, 1e-3);
    assert_near(log{end, 2}, model{6} - model{4} * log{end, 1});
end

function uop_has_the_log()
    leave = enter_scratch_folder(); %#ok<NASGU>
    search(struct('usn', @(node, Prob) 9999, 'uop', @(msg, level, Prob) notes(msg, level, attribute('MIPSTATUS'))), ...
           'LogFile', 'log');
    log = notes();
    assert(strcmp(sprintf('%s\n', log{:, 1}), fileread('log')) && log{end, 3} == 6);
    assert(isequal([log{:, 2}]', 1 + 2 * strncmp(log(:, 1), 'Node 9999 is not open', 21)) && any([log{:, 2}] == 3));
end

function only_those_that_apply()
    model = dense_lp();
    for name = setdiff(search_callbacks(), 'uop')
        notes();
        call_xpress(model{:}, 'callback', struct(name{1}, @no_output), 'xpcontrol', struct('MIPLOG', 1));
        assert(isempty(notes()), 'with %s', name{1});
    end
    search(struct('il', @no_output), 'xpcontrol', struct('LPLOG', 1));
    assert(isempty(notes()));
end

function heuristic_leaves_other_models_alone()
    % A packing that ignored the set, or the lower side, would be better than every solution.
    [model, ~, points] = small_knapsack();
    Prob.MIP.KNAPSACK = 1;
    sos1 = struct('var', 3:12, 'row', 1); %#ok<NASGU>
    evalc('out = search((1:9) == 9, ''Prob'', Prob, ''sos1'', sos1);');
    assert(out.f_k == min(model{2} * points(:, sum(points(3:12, :), 1) <= 1)));
    level = model{4}(1, :) * points(:, 200);
    sides = {'b_L', [level -Inf -Inf], 'b_U', [level; model{10}(2:3)]}; %#ok<NASGU>
    evalc('out = search((1:9) == 9, ''Prob'', Prob, sides{:});');
    assert(out.f_k == min(model{2} * points(:, model{4}(1, :) * points == level)));
end

function failing(varargin)
    notes(1);
    error('mine:failed', 'it failed at 100%%');
end

function errors_pass_through()
    [~, optimum] = small_knapsack();
    for name = search_callbacks()
        for callback = {@failing, @(varargin) error('mine:failed', 'it failed at 100%%%s', notes_nothing())}
            problem = [];
            try
                search(struct(name{1}, callback{1}));
            catch caught
                problem = caught;
            end
            assert(strcmp(problem.identifier, 'mine:failed') && strcmp(problem.message, 'it failed at 100%'));
            assert(numel(notes()) == 1 && strcmp(problem.stack(1).file, [mfilename('fullpath') '.m']));
        end
    end
    out = search([]);
    assert(out.f_k == optimum);
end

function nothing = notes_nothing()
    notes(1);
    nothing = '';
end

function wrong_replies()
    refused = @(words, name, callback) assert_raises(@() search(struct(name, callback)), words);
    refused('xpcb_usn''s node is 1.5', 'usn', @(varargin) 1.5);
    refused('xpcb_upn''s Feasible must be numeric', 'upn', @(Prob) 'y');
    refused('xpcb_uon''s Feasible(1) is NaN', 'uon', @(Prob) NaN);
    refused('xpcb_uis''s xpcontrol must be a struct', 'uis', @(Prob) @sin);
    refused('xpcb_uin''s xpcontrol.PRESOLVE: control', 'uin', @(Prob) struct('PRESOLVE', 9));
    refused('xpcb_ucb''s iPtr is 17', 'ucb', @(varargin) 17);
    refused('xpcb_ucb''s iDir is 2', 'ucb', @(varargin) deal(3, 2));
    refused('xpcb_gl''s quit must be a single number', 'gl', @(varargin) [1 2]);
    refused('xpcb_cm''s cuts must be a struct', 'cm', @(varargin) 1);
    refused('xpcb_cm''s cuts.A is missing', 'cm', @(varargin) struct('b_U', 1));
    refused('xpcb_cm''s cuts.A has 2 columns', 'cm', @(varargin) struct('A', [1 1], 'b_U', 1));
    refused('xpcb_tcm''s cuts.b_U has 2 entries', 'tcm', @(varargin) struct('A', ones(1, 16), 'b_U', [1 2]));
end

function Feasible = solve_within(Prob)
    % The inner solve has a callback too, and solves the relaxation of a smaller knapsack.
    capacity = attribute('NODES');
    x = xpress([-3 -1], [2 1], [], [], [], capacity, [], struct('il', @(varargin) 0), 0, Prob);
    notes(capacity, x(1), attribute('COLS'));
    Feasible = 0;
end

function callbacks_may_solve()
    [~, optimum] = small_knapsack();
    out = search(struct('upn', @solve_within));
    assert_near(cell2mat(notes()), (1:out.glnodes)' * [1 0.5 0] + [0 0 2]);
    assert(out.f_k == optimum && attribute('COLS') == 16);
end

function nodes_have_one_number()
    % Each node that was made is either solved, or cut off while it waits.
    search(struct('usn', @(node, Prob) notes(1, node), 'upn', @(Prob) notes(2, attribute('CURRENTNODE')), ...
                  'ucn', @(node, Prob) notes(3, node), 'ucb', @(varargin) notes(4, 0)));
    log = cell2mat(notes());
    of = @(kind) log(log(:, 1) == kind, 2);
    assert(isequal(of(1), of(2)) && ~all(ismember(of(3), of(2))) && numel(unique(of(3))) == numel(of(3)));
    assert_near(union(of(2), of(3)), (1:1 + 2 * numel(of(4)))');
end

function a_closed_root_is_reported()
    notes();
    callback = struct('uin', @(Prob) notes('uin'), 'gl', @(varargin) notes('gl'));
    call_xpress('c', [1 1], 'A', [1 1], 'x_U', [1 1], 'b_L', 3, 'IntVars', [1 2], 'callback', callback, ...
                'xpcontrol', struct('PRESOLVE', 0, 'MIPLOG', 3));
    assert(isequal(notes(), {'uin'; 'gl'}));
end

function discarded_children_leave_no_solution()
    % A solution that strong branching meets lies in a child, which xpcb_upn has yet to accept.
    for upn = {[], @(Prob) 0}
        search(struct('upn', upn{1}, 'uop', @(msg, level, Prob) notes(msg)), ...
               'xpcontrol', struct('CUTSTRATEGY', 0, 'HEURSTRATEGY', 0));
        assert(isempty(strfind(strjoin(notes()'), '* strong branching')) == ~isempty(upn{1}));
    end
end

function status_of_a_search_without_solution()
    % The search stops just after an infeasible node.
    rand('twister', 1);
    A = floor(100 * rand(4, 30));
    call_xpress('A', A, 'x_U', ones(30, 1), 'b_L', floor(sum(A, 2) / 2), 'IntVars', 1:30, ...
                'xpcontrol', struct('HEURSTRATEGY', 0, 'SBBEST', 0, 'MIPPRESOLVE', 0, 'MAXNODE', 1000), ...
                'callback', struct('uin', @(Prob) struct('MAXNODE', 0)));
    assert(attribute('NODES') < 1000 && attribute('MIPSTATUS') == 3);
end
