function toolbox_calls(calls)
    % Times xpress on an LP of ten columns beside Octave's glpk, and follows the resident memory over many calls of
    % xpress, and then over many callbacks within one solve. For Octave on Linux:
    %
    %   ./dev octave --path bench --eval toolbox_calls
    if nargin < 1
        calls = 100000;
    end
    rand('twister', 1);
    A = round(9 * rand(6, 10)) + 1;
    b = sum(A, 2);
    c = -round(20 * rand(10, 1)) - 1;
    x_L = zeros(10, 1);
    x_U = repmat(4, 10, 1);
    ours = @() xpress(c, A, x_L, x_U, [], b);
    theirs = @() glpk(c, A, b, x_L, x_U, 'UUUUUU');
    assert(abs(c' * ours() - c' * theirs()) < 1e-9);

    fprintf('Milliseconds a call, as the median of 20 alternating rounds of %d calls\n', calls / 200);
    rounds = zeros(20, 2);
    for k = 1:20
        rounds(k, :) = [milliseconds_each(ours, calls / 200), milliseconds_each(theirs, calls / 200)];
    end
    fprintf('  xpress %.3f\n  glpk   %.3f\n', median(rounds));

    fprintf('Resident kB after each fifth of %d calls\n ', calls);
    for k = 1:5
        milliseconds_each(ours, calls / 5);
        fprintf(' %d', resident_kilobytes());
    end
    fprintf('\nResident kB after each fifth of %d callbacks in one search\n ', calls / 5);
    start = tic();
    search_with_callbacks(calls / 5);
    fprintf('\n  %.3f milliseconds a node with its callback\n', 1000 * toc(start) / (calls / 5));
end

function time = milliseconds_each(action, calls)
    start = tic();
    for k = 1:calls
        action();
    end
    time = 1000 * toc(start) / calls;
end

function search_with_callbacks(nodes)
    % A market split problem takes millions of nodes, and depth first keeps few of them open.
    A = floor(100 * rand(5, 40));
    xpcontrol = struct('MAXNODE', nodes, 'MIPLOG', 3, 'NODESELECTION', 5, 'CONFLICTS', 0, 'CUTSTRATEGY', 0);
    xpress([], A, [], ones(40, 1), floor(sum(A, 2) / 2), [], xpcontrol, struct('gl', @print_memory), 0, ...
           struct('interval', nodes / 5), 1:40);
end

function [should_quit, xpcontrol] = print_memory(~, ~, Prob)
    global xpProblemAttrib
    if mod(xpProblemAttrib.NODES, Prob.interval) == 0
        fprintf(' %d', resident_kilobytes());
    end
    should_quit = 0;
    xpcontrol = struct('MIPLOG', 3);
end

function kilobytes = resident_kilobytes()
    found = regexp(fileread('/proc/self/status'), 'VmRSS:\s*(\d+)', 'tokens', 'once');
    kilobytes = str2double(found{1});
end
