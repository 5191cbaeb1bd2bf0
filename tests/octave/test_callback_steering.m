function cases = test_callback_steering()
    % Each of the 15 callbacks has a case that fails if what it returns is ignored. Presolve is on throughout.
    cases = {@usn_selects, @usn_returns_controls, @upn_discards, @uon_discards, @uin_returns_controls, ...
             @uis_returns_controls, @ucn_returns_controls, @ucb_chooses_a_column, @ucb_chooses_a_set, @il_quits, ...
             @il_returns_controls, @gl_quits, @gl_returns_controls, @bl_quits, @bl_returns_controls, ...
             @uop_returns_controls, @cmi_and_cms_return_controls, @cm_adds_rows, @tcm_adds_rows_at_the_root, ...
             @cm_and_tcm_return_controls, @salesman};
end

function xpcontrol = plain_tree(varargin)
    xpcontrol = struct('CUTSTRATEGY', 0, 'HEURSTRATEGY', 0, 'SBBEST', 0, 'MIPPRESOLVE', 0, 'MIPRESTART', 0, ...
                       'NODESELECTION', 5, 'MIPRELCUTOFF', 0, varargin{:});
end

function out = search(callback, xpcontrol)
    if nargin < 2
        xpcontrol = plain_tree();
    end
    model = small_knapsack();
    notes();
    out = call_xpress(model{:}, 'xpcontrol', xpcontrol, 'callback', callback);
end

function xpcontrol = stop_here(varargin)
    notes(attribute('NODES'));
    xpcontrol.MAXNODE = attribute('NODES');
end

function [nothing, xpcontrol] = stop_here_second(varargin)
    nothing = [];
    xpcontrol = stop_here();
end

function assert_stopped_by(callback, varargin)
    out = search(callback, varargin{:});
    nodes = notes();
    assert(out.Inform == 1 && out.glnodes >= nodes{1} && out.glnodes <= nodes{1} + 1);
end

function usn_selects()
    % Left alone, depth first would solve a child of node 2 third. Node 3 is the other child of the root.
    [~, optimum] = small_knapsack();
    note_parent = @(Prob) notes(attribute('PARENTNODE'));
    search(struct('upn', note_parent));
    parents = notes();
    assert(parents{3} == 2);
    out = search(struct('usn', @(node, Prob) node + (attribute('NODES') == 2) * (3 - node), 'upn', note_parent));
    parents = notes();
    assert(parents{3} == 1 && out.f_k == optimum);
end

function usn_returns_controls()
    assert_stopped_by(struct('usn', @stop_here));
    assert_stopped_by(struct('usn', @stop_here_second));
end

function upn_discards()
    out = search(struct('upn', @(Prob) attribute('NODEDEPTH') > 1));
    assert(out.Inform == 4 && out.glnodes == 3);
    out = search(struct('upn', @(Prob) 1), []);
    assert(out.Inform == 4 && out.glnodes == 1);
end

function uon_discards()
    [~, optimum] = small_knapsack();
    out = search(struct('uon', @(Prob) attribute('MIPINFEAS') == 0 && attribute('LPOBJVAL') < optimum + 0.5), []);
    assert(out.Inform == 0 && out.f_k >= optimum + 1);
    out = search(struct('uon', @(Prob) 1), []);
    assert(out.Inform == 4 && out.glnodes == 1);
end

function uin_returns_controls()
    assert_stopped_by(struct('uin', @stop_here));
end

function uis_returns_controls()
    assert_stopped_by(struct('uis', @stop_here));
    assert(attribute('MIPSOLS') == 1);
end

function ucn_returns_controls()
    assert_stopped_by(struct('ucn', @stop_here));
end

function cuts = note_point(x, ~)
    global latest_point
    latest_point = x;
    notes(attribute('NODES'), x, [], []);
    cuts = [];
end

function [iPtr, iDir] = last_fractional(offered, ~, ~, Prob)
    global latest_point
    iPtr = find(abs(latest_point - round(latest_point)) > 1e-4, 1, 'last');
    iDir = Prob.direction;
    notes(attribute('NODES'), [], iPtr, offered);
end

function ucb_chooses_a_column()
    % Depth first, the node after a branching is its first child.
    [model, optimum] = small_knapsack();
    for direction = [0 1]
        notes();
        out = call_xpress(model{:}, 'xpcontrol', plain_tree(), 'Prob', struct('direction', direction), ...
                          'callback', struct('cm', @note_point, 'ucb', @last_fractional));
        log = notes();
        overruled = 0;
        for k = find(~cellfun('isempty', log(1:end - 1, 3)))'
            if log{k + 1, 1} == log{k, 1} + 1
                assert_near(log{k + 1, 2}(log{k, 3}), direction);
                overruled = overruled + (log{k, 3} ~= log{k, 4});
            end
        end
        assert(overruled > 0 && out.f_k == optimum);
    end
    assert_stopped_by(struct('ucb', @(iPtr, iDir, estdeg, Prob) deal(iPtr, iDir, estdeg, stop_here())));
end

function ucb_chooses_a_set()
    % The relaxation breaks both sets. The downward branch keeps a set's first column, and the upward one its last.
    model = {'c', [-2 -3 -4 -7], 'A', [1 2 0 0; 0 0 1 2], 'x_U', ones(1, 4), 'b_U', [2.5 2.5], ...
             'sos1', struct('var', {[1 2], [3 4]}, 'row', {1, 2}), 'xpcontrol', plain_tree('PRESOLVEOPS', 512)};
    for chosen = 1:2
        for direction = 2:3
            notes();
            callback = struct('cm', @note_point, 'ucb', @(varargin) deal(chosen, direction));
            out = call_xpress(model{:}, 'callback', callback);
            log = notes();
            is_nonzero = reshape(log{find([log{:, 1}] == 2, 1), 2} > 1e-6, 2, 2);
            assert(isequal(is_nonzero(:, chosen), direction == [2; 3]) && all(is_nonzero(:, 3 - chosen)));
            assert(out.f_k == -10);
        end
    end
end

function il_quits()
    model = dense_lp();
    whole = call_xpress(model{:});
    for last = [0 10]
        out = call_xpress(model{:}, 'xpcontrol', struct('LPLOG', 5), ...
                          'callback', struct('il', @(varargin) attribute('SIMPLEXITER') >= last));
        assert(out.Inform == 1 && out.lpiter == last && whole.lpiter > 20);
    end
end

function il_returns_controls()
    model = dense_lp();
    out = call_xpress(model{:}, 'callback', struct('il', @(varargin) deal(0, struct('LPITERLIMIT', 7))));
    assert(out.Inform == 1 && out.lpiter == 7);
    limit_at_ten = @(varargin) deal(0, struct('LPITERLIMIT', 13 + 1000 * (attribute('SIMPLEXITER') < 10)));
    out = call_xpress(model{:}, 'xpcontrol', struct('LPLOG', 5), 'callback', struct('il', limit_at_ten));
    assert(out.Inform == 1 && out.lpiter == 13);
end

function gl_quits()
    out = search(struct('gl', @(x, xBIS, Prob) ~isempty(xBIS)), plain_tree('MIPLOG', 3));
    assert(out.Inform == 1 && attribute('MIPSTATUS') == 4 && out.ninf == 0 && all(out.x == round(out.x)));
end

function gl_returns_controls()
    assert_stopped_by(struct('gl', @stop_here_second), plain_tree('MIPLOG', -4));
end

function out = barrier(bl)
    model = dense_lp();
    out = call_xpress(model{:}, 'xpcontrol', struct('DEFAULTALG', 4), 'callback', struct('bl', bl));
end

function bl_quits()
    out = barrier(@(varargin) attribute('BARITER') == 2);
    assert(out.Inform == 1 && attribute('BARITER') == 2);
end

function bl_returns_controls()
    out = barrier(@(varargin) deal(0, struct('BARITERLIMIT', 3)));
    assert(out.Inform == 1 && attribute('BARITER') == 3);
end

function uop_returns_controls()
    out = search(struct('uop', @(varargin) struct('MAXNODE', 5)));
    assert(out.Inform == 1 && out.glnodes == 5);
end

function cmi_and_cms_return_controls()
    global xpControlVariables
    out = search(struct('cmi', @(Prob) struct('MAXNODE', 4), 'cms', @(Prob) struct('MAXMIPSOL', attribute('NODES'))));
    assert(out.Inform == 1 && out.glnodes == 4);
    assert_near([xpControlVariables.MAXNODE, xpControlVariables.MAXMIPSOL], [4 4]);
end

function cuts = lazy_row(x, ~)
    notes(attribute('NODEDEPTH'));
    cuts = [];
    if (11:26) * x > 110
        cuts = struct('A', 11:26, 'b_L', [], 'b_U', 110);
    end
end

function depths = assert_keeps_lazy_row(name, xpcontrol)
    [model, optimum, points] = small_knapsack();
    restricted = min(model{2} * points(:, (11:26) * points <= 110));
    out = search(struct(name, @lazy_row), xpcontrol);
    assert(restricted > optimum && out.Inform == 0 && out.f_k == restricted && (11:26) * out.x <= 110);
    depths = cell2mat(notes());
end

function cm_adds_rows()
    assert_keeps_lazy_row('cm', []);
    assert(max(assert_keeps_lazy_row('cm', plain_tree())) > 1);
end

function tcm_adds_rows_at_the_root()
    assert(max(assert_keeps_lazy_row('tcm', plain_tree())) == 1);
end

function cm_and_tcm_return_controls()
    assert_stopped_by(struct('cm', @stop_here_second));
    assert_stopped_by(struct('tcm', @stop_here_second));
end

function salesman()
    examples = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), 'examples');
    addpath(examples);
    cleanup = onCleanup(@() rmpath(examples));
    orders = [ones(5040, 1), perms(2:8), ones(5040, 1)];
    for seed = 1:3
        % Two clusters far apart, which would each have a loop of their own.
        rand('twister', seed);
        points = rand(8, 2) + 3 * mod(1:8, 2)';
        between = hypot(points(:, 1) - points(:, 1)', points(:, 2) - points(:, 2)');
        length_of = @(order) sum(between(sub2ind([8 8], order(:, 1:8), order(:, 2:9))), 2);
        [tour, total] = travelling_salesman(points);
        assert_near(sort(tour), 1:8);
        assert_near([total, length_of([tour, 1])], min(length_of(orders)) * [1 1]);
    end
    assert_contains(evalc('travelling_salesman()'), 'The shortest tour of 40 cities');
end
