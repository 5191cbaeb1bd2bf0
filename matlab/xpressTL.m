function Result = xpressTL(Prob)
    % XPRESSTL  Solve an LP, QP, MILP or MIQP that is given in TOMLAB's format.
    %
    %   Result = xpressTL(Prob) takes a struct from lpAssign, qpAssign, mipAssign, miqpAssign or probInit. Any field
    %   may be missing or empty, and others are kept and ignored.
    %
    %   Fields of Prob
    %     QP.c, QP.F, A        Minimise c'x + x'Fx/2 subject to b_L <= A*x <= b_U and x_L <= x <= x_U.
    %     x_L, x_U, b_L, b_U   Empty means -Inf and Inf.
    %     PriLev               As in xpress.
    %     MIP.IntVars          A mask or indices; the number of columns, as a scalar, means all of them.
    %     MIP.PI, SC, SI, sos1, sos2, xpcontrol, callback    As in xpress.
    %     MIP.xIP, MIP.fIP     A starting solution, and a cutoff on the objective.
    %     MIP.VarWeight        A column with a lower weight is branched on earlier.
    %     MIP.KNAPSACK         1 lets xpcb_gl run its heuristic.
    %     optParam.MaxIter     The most iterations, or the most nodes of a search.
    %     XPRESS.LogFile, SaveFile, SaveMode, iis, iisFile, sa    As in xpress, where iis and sa end in Request.
    %
    %   Fields of Result
    %     x_k, f_k, g_k        The solution, its objective, and the gradient c + F*x.
    %     v_k                  The reduced costs, then the duals.
    %     ExitFlag, ExitText   Inform of xpress, and its meaning in words.
    %     Inform               The attribute MIPSTATUS, or LPSTATUS for a continuous model.
    %     Iter                 Nodes, or iterations for a continuous model. FuncEv, GradEv and ConstrEv equal it.
    %     xState, bState       0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic.
    %     QP.B                 0 at the lower bound, -1 at the upper, 1 otherwise.
    %     MIP                  ninf, sinf, slack, lpiter, glnodes and basis of xpress, and the two globals.
    %     XPRESS               iis and sa of xpress.
    %     Name, Solver, SolverAlgorithm, Prob, x_0, CPUtime, REALtime
    %
    %   See also tomRun, xpress, PrintResult.

    global xpControlVariables xpProblemAttrib
    if nargin < 1
        error('farkas:input', 'xpressTL: Prob is missing');
    end
    Prob = completed_problem('xpressTL', Prob);
    inputs = inputs_of_xpress(Prob);
    engine_Prob = picked(Prob, {'MIP.xpControl', 'MIP.xpcontrol', 'MIP.xIP', 'MIP.fIP', 'MIP.VarWeight', ...
                                'optParam.MaxIter'});
    if ischar(Prob.Name) && isrow(Prob.Name)
        engine_Prob.Name = Prob.Name;
    end

    cpu_start = cputime();
    wall_start = tic();
    [outputs, iis, sa] = run_solver('xpressTL', inputs, engine_Prob);
    Result = tomlab_result(Prob, outputs, xpProblemAttrib);
    Result.MIP.xpControlVariables = xpControlVariables;
    Result.MIP.xpProblemAttrib = xpProblemAttrib;
    Result.XPRESS.iis = iis;
    Result.XPRESS.sa = sa;
    Result.CPUtime = cputime() - cpu_start;
    Result.REALtime = toc(wall_start);
end

function inputs = inputs_of_xpress(Prob)
    MIP = Prob.MIP;
    own = @(name) field_or(Prob.XPRESS, name, []);
    own_or_outer = @(name) field_or(Prob.XPRESS, name, field_or(Prob, name, []));
    inputs = {Prob.QP.c, Prob.A, Prob.x_L, Prob.x_U, Prob.b_L, Prob.b_U, [], field_or(MIP, 'callback', []), ...
              Prob.PriLev, Prob, integer_columns(MIP.IntVars, Prob.N), MIP.PI, MIP.SC, MIP.SI, MIP.sos1, MIP.sos2, ...
              Prob.QP.F, own('LogFile'), own('SaveFile'), own('SaveMode'), ...
              own_or_outer('iis'), own_or_outer('iisFile'), own_or_outer('sa')};
end

function IntVars = integer_columns(IntVars, n)
    if ~(isnumeric(IntVars) && isscalar(IntVars) && any(IntVars == 2:n))
        return
    end
    k = full(double(IntVars));
    meaning = sprintf('column %d alone', k);
    if k == n
        meaning = 'all columns';
        IntVars = 1:n;
    end
    warning('farkas:scalarIntVars', ['xpressTL: Prob.MIP.IntVars = %d is taken as %s. Write 1:%d for the first %d ' ...
                                     'columns, or (1:%d) == %d for that one.'], k, meaning, k, k, n, k);
end
