function functions = callback_functions(caller, callback)
    % The input callback of xpress as a cell of 15 function handles, with [] for those that are off.
    names = {'usn', 'upn', 'uon', 'uin', 'uis', 'ucn', 'ucb', 'il', 'gl', 'bl', 'uop', 'cmi', 'cms', 'cm', 'tcm'};
    refuse = @(varargin) raise('farkas:input', caller, varargin{:});
    functions = cell(size(names));
    if isstruct(callback) && isscalar(callback)
        for field = fieldnames(callback)'
            given = callback.(field{1});
            if ~any(strcmpi(names, field{1}))
                refuse('callback.%s is not one of %s', field{1}, strjoin(names, ', '));
            elseif ~isa(given, 'function_handle') && ~isempty(given)
                refuse('callback.%s must be a function handle, not %s', field{1}, class(given));
            end
            functions{strcmpi(names, field{1})} = given;
        end
        return
    end

    if ~(isnumeric(callback) || islogical(callback)) || ~isreal(callback) || ~isvector(callback)
        refuse('callback must be a real vector of flags, or one struct of function handles');
    elseif any(isnan(callback))
        refuse('callback(%d) is NaN', find(isnan(callback), 1));
    elseif any(callback(numel(names) + 1:end))
        refuse('callback(%d) is set, but there are %d callbacks', find(callback, 1, 'last'), numel(names));
    end
    for k = find(callback(:)')
        functions{k} = function_on_path(names{k});
    end
end

function handle = function_on_path(suffix)
    % The user's copy in either spelling, wherever it is on the path, and otherwise the toolbox's own.
    toolbox = fileparts(fileparts(mfilename('fullpath')));
    spellings = {['xpcb_' suffix], ['xpcb_' upper(suffix)]};
    for k = 1:2
        if is_users(folders_with(spellings{k}), toolbox, 1)
            handle = str2func(spellings{k});
            return
        end
    end
    folders = folders_with(spellings{1});
    if is_users(folders, toolbox, 2)
        % A handle stays bound to the file that was found when it was made, and the current folder comes first.
        start = cd(folders{2});
        go_back = onCleanup(@() cd(start));
    end
    handle = str2func(spellings{1});
end

function answer = is_users(folders, toolbox, place)
    answer = numel(folders) >= place && ~strcmp(folders{place}, toolbox);
end

function folders = folders_with(name)
    if exist('OCTAVE_VERSION', 'builtin')
        files = file_in_loadpath([name '.m'], 'all');
    else
        files = which(name, '-all');
    end
    folders = cellfun(@fileparts, files, 'UniformOutput', false);
end
