function write_lines(path, varargin)
    file = fopen(path, 'w');
    fprintf(file, '%s\n', varargin{:});
    fclose(file);
end
