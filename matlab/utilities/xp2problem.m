function xp2problem(varargin)
    % XP2PROBLEM  Set fields of the global xpProblemAttrib from arrays.
    %
    %   xp2problem(xpipv, xpdpv, xpcpv1, ..., xpcpv5)
    %
    %   xpipv has the integer attributes of TOMLAB /Xpress, xpdpv the real ones, and the rest are its 5 texts, each kind
    %   in the alphabetical order that this file lists. Fields for which no value is given stay as they are. xpress sets
    %   the global by itself, and does not read it.
    %
    %   See also xpress, xp2control.

    global xpProblemAttrib
    integers = {'ACTIVENODES', 'BARAASIZE', 'BARCROSSOVER', 'BARDENSECOL', 'BARITER', 'BARLSIZE', 'COLS', 'CUTS', ...
                'DUALINFEAS', 'ELEMS', 'ERRORCODE', 'IIS', 'LPSTATUS', 'MIPENTS', 'MIPINFEAS', 'MIPSOLNODE', ...
                'MIPSOLS', 'MIPSTATUS', 'NAMELENGTH', 'NODEDEPTH', 'NODES', 'PARENTNODE', 'PRESOLVESTATE', ...
                'PRIMALINFEAS', 'QELEMS', 'ROWS', 'SETMEMBERS', 'SETS', 'SIMPLEXITER', 'SPARECOLS', 'SPAREELEMS', ...
                'SPAREMIPENTS', 'SPAREROWS'};
    reals = {'BARDUALINF', 'BARDUALOBJ', 'BARPRIMALINF', 'BARPRIMALOBJ', 'BARSTOP', 'BESTBOUND', 'BRANCHVALUE', ...
             'LPOBJVAL', 'MIPOBJVAL', 'OBJFIXED', 'OBJRHS', 'OBJSENSE', 'SUMPRIMALINF'};
    texts = {'BOUNDNAME', 'MATRIXNAME', 'OBJNAME', 'RANGENAME', 'RHSNAME'};
    xpProblemAttrib = with_values('xp2problem', xpProblemAttrib, {integers, reals, texts}, ...
                                  {'xpipv', 'xpdpv', 'xpcpv'}, varargin);
end
