function cases = test_files()
    % SaveFile and xpr2mat.
    cases = {@saved_models_read_back, @precision, @one_entry_a_line, @scaling, @names, @reading_mps, @reading_lp, ...
             @what_arrays_cannot_hold, @unreadable_files};
end

function model = awkward_model()
    model = {'c', [1 / 3; -2; 0.5], 'A', [1 2000 0; 0 1 / 7 -1; 3 0 1], 'b_L', [-Inf; 1; -4], 'b_U', [4000; 1; 6], ...
             'x_L', [-1; 0; -Inf], 'x_U', [5; 3; 2], 'IntVars', [true; false; false]};
end

function text = saved(mode, varargin)
    model = awkward_model();
    call_xpress(model{:}, 'SaveFile', 'saved', 'SaveMode', mode, varargin{:});
    endings = {'.mat', '.lp'};
    text = fileread(['saved' endings{1 + any(mode == 'l')}]);
end

function saved_models_read_back()
    model = awkward_model();
    for mode = {'p', 'pl', 'pos', 'lpo'}
        leave = enter_scratch_folder();
        saved(mode{1}, 'F', [2 1 0; 1 2 0; 0 0 0]);
        [F, c, A, b_L, b_U, x_L, x_U, IntVars] = xpr2mat('saved', 0);
        assert(isequal({c, A, b_L, b_U, x_L, x_U, IntVars}, model(2:2:end)) && islogical(IntVars));
        assert(isequal(F, [2 1 0; 1 2 0; 0 0 0]));
        clear('leave');
    end
end

function precision()
    leave = enter_scratch_folder(); %#ok<NASGU>
    saved('');
    [~, c] = xpr2mat('saved.mat');
    assert(c(1) ~= 1 / 3 && abs(c(1) - 1 / 3) < 1e-11);
end

function one_entry_a_line()
    leave = enter_scratch_folder(); %#ok<NASGU>
    lines = @(mode) sum(saved(mode) == newline());
    assert(lines('o') > lines('') && lines('lo') > lines('l'));
end

function scaling()
    leave = enter_scratch_folder(); %#ok<NASGU>
    saved('np');
    model = awkward_model();
    original = call_xpress(model{:});
    [~, c, A, b_L, b_U, x_L, x_U, IntVars] = xpr2mat('saved');
    [~, ~, ~, ~, f_k] = xpress(c, A, x_L, x_U, b_L, b_U, [], [], 0, [], IntVars);
    assert_near(f_k, original.f_k);
    assert(max(abs(A(:))) < 200);
end

function names()
    leave = enter_scratch_folder(); %#ok<NASGU>
    Prob = lpAssign([1 2], [1 1], 1, 2, [0 0], [], [], 'Bakery');
    Prob.MIP.xpcontrol.OBJNAME = 'Flour';
    Prob.XPRESS = struct('SaveFile', 'saved', 'LogFile', 'log');
    xpressTL(Prob);
    assert(numel(unique(regexp(fileread('saved.mat'), 'Bakery|Flour', 'match'))) == 2);
    assert_contains(fileread('log'), 'optimal');
    Prob.XPRESS.SaveMode = 's';
    xpressTL(Prob);
    assert(isempty(regexp(fileread('saved.mat'), 'Bakery|Flour', 'once')));
end

function reading_mps()
    leave = enter_scratch_folder(); %#ok<NASGU>
    write_lines('small.qps', 'NAME small', 'OBJSENSE MAX', 'ROWS', ' N gain', ' L top', ' N idle', ' G floor', ...
                'COLUMNS', ' x floor 3 gain 1', ' x top 2 idle 9', ' y gain 4 top 5', 'RHS', ' r top 6 floor 7', ...
                ' r gain -8', 'QUADOBJ', ' y y -2', 'ENDATA');
    assert(isempty(evalc('[F, c, A, b_L, b_U, x_L, x_U, IntVars] = xpr2mat(''small'', 0);')));
    assert_near(full([F, c, A, b_L, b_U, x_L, x_U]), [0 0 -1 2 5 -Inf 6 0 Inf; 0 2 -4 3 0 7 Inf 0 Inf]);
    assert(isempty(IntVars) && issparse(A));
    [~, ~, A, b_L, b_U] = xpr2mat('small', 0, 0);
    assert_near(full([A(2, :), b_L(2), b_U(2)]), [9 0 -Inf Inf]);
    printed = evalc('xpr2mat(''small'');');
    assert_contains(printed, 'c and F are negated');
    assert_contains(printed, 'constant 8');
end

function reading_lp()
    % In the dialect of Xpress, integers are binary unless bounded. Generals are not, in either dialect.
    leave = enter_scratch_folder(); %#ok<NASGU>
    for dialect = {'integers', 1; 'generals', Inf}'
        write_lines('small.lp', 'minimize', ' obj: 2 x - y', 'subject to', ' c1: x + 3 y >= 4', ...
                    dialect{1}, ' y', 'end');
        [F, c, A, b_L, ~, ~, x_U, IntVars] = xpr2mat('small', 0);
        assert_near(full([c', A, b_L, x_U', IntVars']), [2 -1 1 3 4 Inf dialect{2} 0 1]);
        assert(isempty(F));
    end
end

function what_arrays_cannot_hold()
    leave = enter_scratch_folder(); %#ok<NASGU>
    call_xpress('c', [1 2], 'x_L', [1 0], 'x_U', [3 3], 'SC', 1, 'sos1', struct('var', [1 2], 'row', 0), ...
                'SaveFile', 'saved');
    state = warning('error', 'farkas:conditionsLeftOut');
    cleanup = onCleanup(@() warning(state));
    assert_raises(@() xpr2mat('saved', 0), 'semi-continuous columns (1), ordered sets (1)');
end

function unreadable_files()
    leave = enter_scratch_folder(); %#ok<NASGU>
    assert_raises(@() xpr2mat('absent'), 'there is no file ''absent''');
    assert_raises(@() xpr2mat(3), 'Name must be');
    write_lines('cut.mps', 'NAME cut', 'ROWS', ' N cost', 'COLUMNS', ' x cost one');
    assert_raises(@() xpr2mat('cut'), 'cut.mps');
    assert_raises(@() xpr2mat('cut', 'loud'), 'PriLev must be');
end
