function toolbox = build_toolbox()
    % BUILD_TOOLBOX  Build the toolbox with the mex command of MATLAB, or of Octave.
    %
    %   toolbox = build_toolbox() returns the folder to put on the path, build/mex/toolbox. It needs Linux, the packages
    %   that ./dev build installs, and a compiler for C++20 that mex accepts.
    %
    %   CMake builds the engine, and tells through its file interface what the MEX file is compiled and linked from.

    root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
    build = fullfile(root, 'build', 'mex');
    toolbox = fullfile(build, 'toolbox');
    is_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
    api = fullfile(build, '.cmake', 'api', 'v1');
    [~, ~] = mkdir(fullfile(api, 'query'));
    fclose(fopen(fullfile(api, 'query', 'codemodel-v2'), 'w'));

    headers = '';
    if ~is_octave
        headers = fullfile(matlabroot(), 'extern', 'include');
    end
    cmake('-S "%s" -B "%s" -G Ninja -DCMAKE_BUILD_TYPE=Release -DFARKAS_TESTS=OFF -DFARKAS_MEX_INCLUDE_DIR="%s"', ...
          root, build, headers);
    cmake('--build "%s" --target farkas toolbox_m_files', build);

    [compiling, linking] = parts_of_target(api, 'farkas_mex', root);
    start = cd(build);  % CMake names its own libraries from here.
    go_back = onCleanup(@() cd(start));
    if is_octave
        status = mex('-std=c++20', '-o', fullfile(toolbox, 'private', 'farkas_mex.mex'), compiling{:}, linking{:});
        assert(status == 0, 'build_toolbox: mex failed');
    else
        mex('CXXFLAGS=$CXXFLAGS -std=c++20', ['LINKLIBS=$LINKLIBS ' strjoin(linking, ' ')], ...
            'LINKEXPORT=', 'LINKEXPORTVER=', '-outdir', fullfile(toolbox, 'private'), '-output', 'farkas_mex', ...
            compiling{:});
    end
end

function cmake(varargin)
    % MATLAB's own shared libraries would break the system's programs.
    command = ['env -u LD_LIBRARY_PATH cmake ' sprintf(varargin{:})];
    if system(command) ~= 0
        error('farkas:build', 'build_toolbox: this command failed: %s', command);
    end
end

function [compiling, linking] = parts_of_target(api, name, root)
    % The arguments of mex that compile a CMake target, and those that link it.
    reply = dir(fullfile(api, 'reply', ['target-' name '-*.json']));
    target = jsondecode(fileread(fullfile(api, 'reply', reply(1).name)));
    group = target.compileGroups(1);
    compiling = [strcat('-I', values_of(group, 'includes', 'path')), ...
                 strcat('-D', values_of(group, 'defines', 'define')), ...
                 strcat([root filesep], values_of(target, 'sources', 'path'))];
    % Files go straight to the linker, so that mex keeps them in order. Options of the compiler are left to mex.
    words = strsplit(strtrim(strjoin(values_of(target.link, 'commandFragments', 'fragment'))));
    words = regexprep(words, '^([^-])', '-Wl,$1');
    linking = words(~cellfun('isempty', regexp(words, '^-(Wl,|l|L)', 'once')));
end

function values = values_of(record, list, field)
    % jsondecode gives a struct array for objects with the same keys, and otherwise a cell.
    values = {};
    if isfield(record, list)
        items = record.(list);
        if isstruct(items)
            items = num2cell(items);
        end
        values = cellfun(@(item) item.(field), items(:)', 'UniformOutput', false);
    end
end
