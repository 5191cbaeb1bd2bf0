function cases = test_interrupt()
    % Ctrl-C ends a script, so each case types into an Octave of its own.
    cases = {@during_the_search, @during_a_callback, @clearing_everything_in_a_callback, @endless_recursion};
end

function printed = typed_into_octave(varargin)
    % Types the lines, and then solves an LP to show that Octave is still of use.
    leave = enter_scratch_folder(); %#ok<NASGU>
    write_lines('typed', varargin{:}, 'fprintf(''then %g\n'', xpress(-1, 2, 0, 9, 0, 7));');
    [status, printed] = system(sprintf('"%s" --norc --no-history --quiet --interactive --path "%s" <typed 2>&1', ...
                                       fullfile(OCTAVE_HOME(), 'bin', 'octave-cli'), fileparts(which('xpress'))));
    assert(status == 0, '%s', printed);
    assert_contains(printed, 'then 3.5');
end

function printed = interrupted_search(callback)
    % This market split problem would take far longer than its time limit.
    printed = typed_into_octave('rand(''twister'', 1); A = floor(100 * rand(7, 60));', ...
                                ['xpress([], A, [], ones(60, 1), floor(sum(A, 2) / 2), [], ' ...
                                 'struct(''TIMELIMIT'', 100), ' callback ', 2, [], 1:60); disp(''went on'');']);
    assert_contains(printed, 'Minimising');
    assert(isempty(regexp(printed, 'went on|stopped at a limit|error', 'once')), '%s', printed);
end

function during_the_search()
    signal_soon = 'system(sprintf(''(sleep 0.3; kill -INT %d) >/dev/null &'', getpid()))';
    interrupted_search(['struct(''cmi'', @(Prob) zeros(' signal_soon '))']);
end

function during_a_callback()
    interrupted_search('struct(''upn'', @(Prob) pause(100 + kill(getpid(), 2)))');
end

function clearing_everything_in_a_callback()
    printed = typed_into_octave('callback.upn = @(Prob) evalin(''base'', ''clear all'');', ...
                                'fprintf(''got %g\n'', xpress(-1, 2, 0, 9, 0, 7, [], callback, 0, [], 1));');
    assert_contains(printed, 'got 3');
end

function endless_recursion()
    printed = typed_into_octave('function again(Prob)', ...
                                'xpress(-1, 2, 0, 9, 0, 7, [], struct(''upn'', @again), 0, [], 1);', ...
                                'end', 'again([])');
    assert_contains(printed, 'max_recursion_depth');
end
