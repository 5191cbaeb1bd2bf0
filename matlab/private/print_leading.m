function print_leading(values, label, kind)
    % Prints as many values of 'columns' or of 'rows' as the globals MAX_x and MAX_c allow.
    global MAX_x MAX_c
    if strcmp(kind, 'columns')
        most = number_or('xpprint', 'the global MAX_x', {MAX_x}, 1, 20);
    else
        most = number_or('xpprint', 'the global MAX_c', {MAX_c}, 1, 20);
    end
    xpprint(values(1:min(end, most)), sprintf('%-6s', [label ':']));
    if numel(values) > most
        fprintf('       and %d more\n', numel(values) - most);
    end
end
