function [F, c, A, b_L, b_U, x_L, x_U, IntVars] = xpr2mat(Name, varargin)
    % XPR2MAT  Read an MPS or LP file into arrays.
    %
    %   [F, c, A, b_L, b_U, x_L, x_U, IntVars] = xpr2mat(Name, PriLev, FreeRows)
    %
    %     Name      The file. The ending .mps, .lp, .mat or .qps, and a further .gz, may be left out.
    %     PriLev    0 is silent, 1 (the default) prints warnings, and 2 the size of the model too.
    %     FreeRows  1 (the default) drops the rows that have no bounds, and 0 keeps them.
    %
    %   The arrays describe: minimise c'x + x'Fx/2 subject to b_L <= A*x <= b_U and x_L <= x <= x_U. If the file
    %   maximises, c and F are negated; the constant of its objective is left out. F is empty for a linear objective.
    %   IntVars is a logical mask, or empty if no column is integer. Conditions for which the arrays have no place,
    %   such as ordered sets, raise the warning farkas:conditionsLeftOut.
    %
    %   See also xpress, miqpAssign.

    if nargin < 1 || ~ischar(Name) || ~isrow(Name)
        error('farkas:input', 'xpr2mat: Name must be a row of characters');
    end
    PriLev = number_or('xpr2mat', 'PriLev', varargin, 1, 1);
    FreeRows = number_or('xpr2mat', 'FreeRows', varargin, 2, 1);
    file = file_named(Name);
    answer = call_engine('xpr2mat', 'read', file, PriLev, FreeRows);
    [F, A, vectors, left_out] = answer{:};
    [c, b_L, b_U, x_L, x_U, integers] = vectors{:};
    if ~isempty(left_out)
        warning('farkas:conditionsLeftOut', 'xpr2mat: the arrays leave out the %s of %s', ...
                strjoin(left_out, ', '), file);
    end

    if FreeRows
        is_kept = b_L > -1e20 | b_U < 1e20;
        A = A(is_kept, :);
        b_L = b_L(is_kept, :);
        b_U = b_U(is_kept, :);
    end
    IntVars = [];
    if ~isempty(integers)
        IntVars = false(size(c));
        IntVars(integers) = true;
    end
end

function file = file_named(Name)
    for ending = {'', '.mps', '.lp', '.mat', '.qps', '.MPS', '.LP', '.MAT', '.QPS'}
        for packing = {'', '.gz'}
            file = [Name, ending{1}, packing{1}];
            if isfile(file)
                return
            end
        end
    end
    error('farkas:input', 'xpr2mat: Name: there is no file ''%s'', with or without .mps, .lp, .mat or .qps', Name);
end
