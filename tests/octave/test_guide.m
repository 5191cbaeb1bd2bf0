function cases = test_guide()
    % The commands that sections 2, 3, 5 and 6 of the TOMLAB /Xpress guide have their reader type.
    cases = {@section_2, @section_3, @section_5, @section_6_knapsack, @section_6_bilp1, @every_control_passes};
end

function printed = typed(varargin)
    % Runs the lines as a script would, and fails on any warning.
    lastwarn('');
    printed = evalc('evalin(''caller'', strjoin(varargin, newline()))');
    assert(isempty(lastwarn()), '%s', lastwarn());
end

function section_2()
    assert_contains(typed('x=xptest1;'), 'Inform 0');
    assert(numel(x) == 30);
    assert_contains(typed('xpknaps'), 'f_k -141278');
    assert(numel(strfind(typed('xptomtest1', 'xptomtest2'), 'EXIT=0')) == 7);
    assert_contains(typed('xpknapsTL'), '-141278');
end

function section_3()
    typed('xpcontrol.LPITERLIMIT = 50;', 'xpcontrol.OPTIMALITYTOL = 1E-5;', 'xpcontrol.OBJNAME = ''ObjF1'';', ...
          'xpress([-3 -5], [1 0; 0 2; 3 2], [], [], [], [4 12 18], xpcontrol);');
    printed = typed('global xpControlVariables xpProblemAttrib', 'xpControlVariables', 'xpProblemAttrib');
    for words = {'LPITERLIMIT = 50', 'OPTIMALITYTOL = 1.0000e-05', 'LPOBJVAL = -36'}
        assert_contains(printed, words{1});
    end
    assert(numel(strfind(printed, ' OBJNAME = ObjF1')) == 2);
end

function section_5()
    assert(numel(strfind(typed('x = xptest1;', 'x = xptest2;', 'x = xptest3;', 'xpaircrew;'), 'Inform 0')) == 4);
    assert_contains(typed('xpknaps(2,1,2);'), 'f_k -3418');
    without_time = @(text) regexprep(text, '[.\d]+ s', '');
    assert(strcmp(without_time(typed('xpknaps')), without_time(typed('xpknaps(1,0,0);'))));
end

function section_6_knapsack()
    global xpControlVariables
    printed = typed('Prob = ProbInit(''mip_prob'',7);', 'Prob.MIP');
    assert_contains(printed, 'KNAPSACK = 1');
    assert(isempty(Prob.MIP.xpcontrol) && isequal(size(Prob.MIP.IntVars), size(Prob.MIP.VarWeight), [30 1]));
    runs = {typed('Result = tomRun(''xpress-mp'', ProbInit(''mip_prob'',7), 1);')
            typed('Prob.MIP.xpcontrol.CUTSTRATEGY = 0;', 'Prob.MIP.xpcontrol.PRESOLVE = 0;', ...
                  'Prob.MIP.xpcontrol.MIPLOG = 3;', 'Result = tomRun(''xpress-mp'', Prob,1);')
            typed('Prob.MIP.callback(9) = 1;', 'Result = tomRun(''xpress-mp'',Prob,1);')};
    for k = 1:3
        assert(~isempty(regexp(runs{k}, 'mip_prob - 7: Weingartner 1.*f_k +-141278\n.*EXIT=0. INFORM=6.', 'once')));
    end
    assert_contains(runs{3}, ', heuristic -1');

    % The heuristic of the callback takes the place of the engine's own, and saves nodes against having none.
    Prob.MIP.xpcontrol.HEURSTRATEGY = 0;
    typed('helped = tomRun(''xpress-mp'', Prob);');
    assert(xpControlVariables.MIPABSCUTOFF < -141000);
    Prob.MIP.KNAPSACK = 0;
    typed('alone = tomRun(''xpress-mp'', Prob);');
    assert(helped.f_k == -141278 && helped.Iter < alone.Iter);
end

function section_6_bilp1()
    leave = enter_scratch_folder(); %#ok<NASGU>
    model = probInit('mip_prob', 9);
    data = struct('A', full(model.A), 'b_L', model.b_L, 'b_U', model.b_U, 'c', model.QP.c, 'x_L', model.x_L, ...
                  'x_U', model.x_U, 'noivars', 1956); %#ok<NASGU>
    save('-v7', 'bilp1.mat', '-struct', 'data');
    state = warning('off', 'farkas:scalarIntVars');
    cleanup = onCleanup(@() warning(state));

    printed = typed('load bilp1.mat', 'Prob = mipAssign(c, A, b_L, b_U, x_L, x_U,[],''bilp1'',[],[],noivars);', ...
                    'Result = tomRun(''xpress-mp'',Prob,1);', 'Prob.MIP', 'Prob.MIP.xpcontrol.CUTSTRATEGY = 0;', ...
                    'Prob.MIP.xpcontrol.MIPPRESOLVE = 0;', 'Prob.MIP.xpcontrol.PRESOLVE = 0;', ...
                    'Result = tomRun(''xpress-mp'',Prob,2);');
    assert(numel(regexp(printed, 'No Init File - 1: bilp1\s+f_k +0\nSolver: Xpress-MP. EXIT=0. INFORM=6.')) == 2);
    assert_contains(printed, 'IntVars = 1956');
    assert(all(Result.x_k == 0 | Result.x_k == 1) && Result.MIP.xpProblemAttrib.MIPENTS == 1956);
end

function every_control_passes()
    % xp2control and xp2problem name the controls and attributes of sections 7 and 8. Each control is set to something
    % other than its default, and has to come back.
    global xpControlVariables xpProblemAttrib
    [xpControlVariables, xpProblemAttrib] = deal([]);
    xp2control(1:76, 1:28, 'a', 'b', 'c', 'd', 'e', 'f');
    xp2problem(1:33, 1:13, 'a', 'b', 'c', 'd', 'e');
    controls = fieldnames(xpControlVariables)';
    attributes = fieldnames(xpProblemAttrib);
    xpress(1);
    assert(all(isfield(xpProblemAttrib, attributes)) && numel(controls) == 110);
    defaults = xpControlVariables;
    for name = controls
        default = defaults.(name{1});
        if ischar(default)
            value = 'NAME';
        elseif default ~= round(default)
            value = default / 2;
        else
            value = 1 + (default == 1) * (2 * any(strcmp(name{1}, {'DEFAULTALG', 'BARTHREADS'})) - 1);
        end
        xpress(1, [], [], [], [], [], struct(name{1}, value));
        assert(isequal(xpControlVariables, setfield(defaults, name{1}, value)) && ~isequal(value, default), name{1});
    end
end
