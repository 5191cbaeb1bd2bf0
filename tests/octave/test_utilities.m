function cases = test_utilities()
    cases = {@assignment_arrays, @globals_from_arrays, @printing};
end

function assignment_arrays()
    A = [1 2; 3 4; 5 6];
    [c, x_L, x_U, b_L, b_U, a, sos1] = abc2gap(A, [7 8], 10 * A);
    assert_near([c, x_L, x_U], [10 * A(:), zeros(6, 1), ones(6, 1)]);
    assert_near([full(a), b_L, b_U], [eye(3), eye(3), ones(3, 2); 1 3 5 0 0 0 -Inf 7; 0 0 0 2 4 6 -Inf 8]);
    assert(issparse(a) && isempty(sos1));
    [~, ~, ~, ~, b_U, a, sos1] = abc2gap(A', [7 8], A', true);
    assert_near([full(a(3:5, :)), b_U(3:5)], [0 0 0 0 1 1 1; 1 0 3 0 5 0 7; 0 2 0 4 0 6 8]);
    assert_near([sos1.var], [1 3 5; 2 4 6]);
    assert_raises(@() abc2gap(A, 1:4, A), 'b must be a vector');
    assert_raises(@() abc2gap(A, [7 8], A'), 'C must be 3 by 2');
    assert_raises(@() abc2gap(A, [7 NaN], A), 'b(2) is NaN');
    assert_raises(@() abc2gap({}, [7 8], A), 'A must be a real');
end

function globals_from_arrays()
    global xpControlVariables xpProblemAttrib
    xpress(1);
    xp2control([7 8], 0.5, 'bounds', 'cost');
    set = xpControlVariables;
    assert_near([set.AUTOPERTURB, set.BACKTRACK, set.BARDUALSTOP, set.FEASTOL], [7 8 0.5 1e-6], 0);
    assert(strcmp(set.MPSBOUNDNAME, 'bounds') && strcmp(set.MPSOBJNAME, 'cost'));
    xp2problem(1:33, 1:13, '', 'model');
    set = xpProblemAttrib;
    assert(set.ACTIVENODES == 1 && set.SPAREROWS == 33 && set.SUMPRIMALINF == 13 && strcmp(set.MATRIXNAME, 'model'));
    assert_raises(@() xp2control(1:77), 'xpicv has 77 entries');
    assert_raises(@() xp2problem([], [], 'a', 2), 'xpcpv2 must be text');
end

function printing()
    assert(strcmp(evalc('xpprint(1:5, ''x:'', '' %d'', 3)'), sprintf('x: 1 2 3\n   4 5\n')));
    assert_near(sscanf(evalc('xpprint(sparse([0.5 0 -2]))'), '%f'), [0.5; 0; -2]);
    assert(isempty(evalc('xpprint([], ''x:'')')));
    assert_raises(@() xpprint('x'), 'x must be a real array');
    assert_raises(@() xpprint(1, 'x', '%d', 0), 'per_line must be');
end
