function taken = notes(varargin)
    % A log for callbacks. notes(a, b, ...) appends a row to it; notes() returns the rows as a cell, and empties it.
    persistent rows
    if nargin > 0
        rows = [rows; varargin];
    else
        taken = rows;
        rows = {};
    end
end
