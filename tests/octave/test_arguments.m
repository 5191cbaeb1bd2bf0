function cases = test_arguments()
    cases = {@wrong_arrays, @wrong_entities, @wrong_options, @wrong_count, @unknown_control, @missing_features, ...
             @features_not_requested};
end

function out = call_with(varargin)
    out = call_xpress('c', [1 2], 'A', [1 1], 'b_L', 1, varargin{:});
end

function assert_raises(action, words)
    try
        action();
    catch problem
        assert(~isempty(strfind(problem.message, words)), 'expected "%s" in "%s"', words, problem.message);
        assert(strncmp(problem.identifier, 'farkas:', 7));
        return
    end
    error('test:accepted', 'expected the error "%s"', words);
end

function refused(words, varargin)
    assert_raises(@() call_with(varargin{:}), words);
end

function wrong_arrays()
    refused('c(2) is NaN', 'c', [1 NaN]);
    refused('c must be numeric', 'c', 'ab');
    refused('c must be numeric', 'c', @sin);
    refused('c must be real', 'c', [1 2i]);
    refused('c must be a vector', 'c', ones(2));
    refused('A(1,2) is infinite', 'A', sparse([1 Inf]));
    refused('A has 3 columns', 'A', [1 2 3]);
    refused('A has more than two dimensions', 'A', ones(1, 1, 2));
    refused('x_L has 1 entries, but must have 2', 'x_L', 0);
    refused('x_U must be numeric', 'x_U', {1, 2});
    refused('b_U has 2 entries', 'b_U', [1 2]);
    refused('b_L and b_U are both empty', 'b_L', []);
    refused('F must be 2 by 2', 'F', 1);
end

function wrong_entities()
    refused('IntVars(2) is 3', 'IntVars', [1 3]);
    refused('IntVars has 3 entries', 'IntVars', true(1, 3));
    refused('SC(1) is 1.5', 'SC', 1.5);
    refused('SI(1) is 0', 'SI', 0);
    refused('PI must be a struct', 'PI', 1);
    refused('PI.lim is missing', 'PI', struct('var', 1));
    refused('PI.var: column 1 is already', 'PI', struct('var', 1, 'lim', 2), 'IntVars', 1);
    refused('sos1(2).row must be 0', 'sos1', struct('var', [1 2], 'row', {0, 2}));
    refused('sos2.var holds column 1 twice', 'sos2', struct('var', [1 1], 'row', 0));
end

function wrong_options()
    refused('xpcontrol must be a struct', 'xpcontrol', 1);
    refused('xpcontrol.presolve: control PRESOLVE', 'xpcontrol', struct('presolve', 9));
    refused('xpcontrol.MAXNODE must be a single number', 'xpcontrol', struct('MAXNODE', [1 2]));
    refused('PriLev must be a single number', 'PriLev', [1 2]);
    refused('Prob must be a struct', 'Prob', 3);
    refused('LogFile must be a row of characters', 'LogFile', 3);
    refused('LogFile: cannot append', 'LogFile', fullfile(tempname(), 'log.txt'));
end

function wrong_count()
    too_many = cell(1, 24);
    assert_raises(@() xpress(), 'takes 1 to 23 inputs');
    assert_raises(@() xpress(too_many{:}), 'takes 1 to 23 inputs');
end

function unknown_control()
    state = warning('error', 'farkas:unknownControl');
    cleanup = onCleanup(@() warning(state));
    refused('the nearest is MAXNODE', 'xpcontrol', struct('maxnodes', 1));
    warning('off', 'farkas:unknownControl');
    out = call_with('xpcontrol', struct('maxnodes', 1));
    assert_near(out.x, [1; 0]);
end

function missing_features()
    refused('callback is not available', 'callback', [0 0 1]);
    refused('callback is not available', 'callback', struct('usn', @sin));
    refused('SaveFile is not available', 'SaveFile', 'model');
    refused('iisRequest is not available', 'iisRequest', 1);
    refused('saRequest is not available', 'saRequest', struct('rhs', struct('index', 1)));
    refused('quadratic', 'F', eye(2));
end

function features_not_requested()
    out = call_with('callback', zeros(15, 1), 'SaveFile', '', 'iisRequest', 0, 'F', zeros(2), ...
                    'saRequest', struct('obj', struct('index', [])));
    assert_near(out.x, [1; 0]);
end
