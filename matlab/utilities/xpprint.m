function xpprint(x, label, format, per_line)
    % XPPRINT  Print the values of an array, several to a line.
    %
    %   xpprint(x, label, format, per_line) prints label, then each value in the format of fprintf. Later lines are
    %   indented to match. The defaults are no label, ' %11.6g' and 6.
    %
    %   See also PrintResult.

    if nargin < 2 || isempty(label)
        label = '';
    end
    if nargin < 3 || isempty(format)
        format = ' %11.6g';
    end
    if nargin < 4 || isempty(per_line)
        per_line = 6;
    end
    if nargin < 1 || ~(isnumeric(x) || islogical(x)) || ~isreal(x)
        error('farkas:input', 'xpprint: x must be a real array');
    elseif ~ischar(label) || size(label, 1) > 1
        error('farkas:input', 'xpprint: label must be a row of characters');
    elseif ~ischar(format) || ~isrow(format)
        error('farkas:input', 'xpprint: format must be a row of characters');
    elseif ~isnumeric(per_line) || ~isscalar(per_line) || ~(per_line >= 1) || per_line ~= floor(per_line)
        error('farkas:input', 'xpprint: per_line must be a positive integer');
    end

    % Adding zero turns minus zero into zero.
    values = full(double(x(:))) + 0;
    per_line = min(double(per_line), numel(values) + 1);
    for first = 1:per_line:numel(values)
        fprintf('%s%s\n', label, sprintf(format, values(first:min(first + per_line - 1, end))));
        label = blanks(numel(label));
    end
end
