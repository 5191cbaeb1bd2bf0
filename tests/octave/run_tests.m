function run_tests()
    % Runs the cases that each test_*.m of this folder returns, and raises an error if any fails.
    % The toolbox and this folder must be on the path.
    files = dir(fullfile(fileparts(mfilename('fullpath')), 'test_*.m'));
    count = 0;
    failures = 0;
    for f = 1:numel(files)
        cases = feval(files(f).name(1:end - 2));
        for k = 1:numel(cases)
            count = count + 1;
            try
                feval(cases{k});
            catch problem
                failures = failures + 1;
                fprintf('FAILED %s, %s: %s\n', files(f).name, func2str(cases{k}), problem.message);
            end
        end
    end
    fprintf('%d of %d cases passed\n', count - failures, count);
    if failures > 0 || count == 0
        error('run_tests:failed', 'the Octave tests failed');
    end
end
