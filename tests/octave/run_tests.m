function run_tests(pattern)
    % Runs the cases that each test_*.m of this folder returns, and raises an error if any fails.
    % The toolbox and this folder must be on the path. run_tests('test_callback*') runs only those files.
    if nargin < 1
        pattern = 'test_*';
    end
    files = dir(fullfile(fileparts(mfilename('fullpath')), [pattern '.m']));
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
                lines = [problem.stack(strcmp({problem.stack.file}, which(files(f).name))).line];
                fprintf('FAILED %s, %s, lines %s: %s\n', files(f).name, func2str(cases{k}), mat2str(lines), ...
                        problem.message);
            end
        end
    end
    fprintf('%d of %d cases passed\n', count - failures, count);
    if failures > 0 || count == 0
        error('run_tests:failed', 'the Octave tests failed');
    end
end
