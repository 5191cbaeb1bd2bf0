function xptomtest2()
    % XPTOMTEST2  Define a small problem with mipAssign, and solve it in four ways with tomRun.
    %
    %   xptomtest2 maximises 5 x1 + 8 x2 subject to x1 + x2 <= 6, 5 x1 + 9 x2 <= 45 and x >= 0: as an LP and in
    %   integers, first with inequalities and then with slack columns and equations.
    %
    %   See also mipAssign, tomRun, PrintResult, xptomtest1.

    c = [-5; -8];
    A = [1 1; 5 9];
    b = [6; 45];
    problems = {mipAssign(c, A, [], b, [0; 0], [], [], 'LP')
                mipAssign(c, A, [], b, [0; 0], [], [], 'MILP', [], [], [1 2])
                mipAssign([c; 0; 0], [A, eye(2)], b, b, zeros(4, 1), [], [], 'LP with slacks')
                mipAssign([c; 0; 0], [A, eye(2)], b, b, zeros(4, 1), [], [], 'MILP with slacks', [], [], [1 2])};
    for k = 1:numel(problems)
        Result = tomRun('xpress-mp', problems{k});
        PrintResult(Result, 2);
    end
end
