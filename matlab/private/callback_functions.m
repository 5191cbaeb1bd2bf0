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
    name = ['xpcb_' suffix];
    folders = folders_with(name);
    is_users = cellfun(@(folder) ~isfile(fullfile(folder, 'private', 'run_callback.m')), folders);
    first = find(is_users, 1);
    if ~isequal(first, 1) && ~isempty(folders_with(['xpcb_' upper(suffix)]))
        name = ['xpcb_' upper(suffix)];
    elseif first > 1
        % A handle stays bound to the file that was first on the path when it was made.
        old_path = path();
        restore = onCleanup(@() path(old_path));
        addpath(folders{first});
    end
    handle = str2func(name);
end

function folders = folders_with(name)
    if exist('OCTAVE_VERSION', 'builtin')
        files = file_in_loadpath([name '.m'], 'all');
    else
        files = which(name, '-all');
    end
    [folders, names] = cellfun(@fileparts, files, 'UniformOutput', false);
    folders = folders(strcmp(names, name));
end
