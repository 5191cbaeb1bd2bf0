function cases = test_analysis()
    % Infeasible sets and ranges, as they come through the toolbox.
    cases = {@one_set, @several_sets, @set_of_a_milp, @no_set, @iis_file, @ranges_by_arithmetic, ...
             @ranges_by_solving_again, @no_ranges, @through_xpressTL};
end

function model = two_conflicts()
    % Row 2 asks for more than the bounds of columns 1 and 2 allow, by 1. Rows 3 and 4 lie 2 apart.
    model = {'c', [1 2 1 3], 'A', [1 0 0 1; 1 1 0 0; 0 0 1 1; 0 0 1 1], 'x_U', [1 1 9 9], ...
             'b_L', [-Inf 3 5 -Inf], 'b_U', [50 Inf Inf 3]};
end

function one_set()
    % The cheapest way to a total violation of 3 is to fall short in rows 2 and 3.
    model = two_conflicts();
    out = call_xpress(model{:}, 'iisRequest', 1);
    assert(out.Inform == 4 && isscalar(out.iis) && out.iis.iisStatus == 1 && isempty(out.iis.iisMessage));
    assert(isequal(out.iis.rowind, 2) || isequal(out.iis.rowind, [3; 4]));
    assert_near([out.x', out.f_k, out.ninf, out.sinf, attribute('IIS')], [1 1 3 0 6 2 3 1], 1e-6);
end

function several_sets()
    model = two_conflicts();
    out = call_xpress(model{:}, 'iisRequest', 1, 'xpcontrol', struct('MAXIIS', -1));
    assert(isequal(size(out.iis), [2 1]) && isempty(out.iis(2).iisStatus) && attribute('IIS') == 2);
    [~, order] = sort(arrayfun(@(set) set.rowind(1), out.iis));
    sets = out.iis(order);
    assert(isequal({sets.rowind, sets(1).colind}, {2, [3; 4], [1; 2]}) && isempty(sets(2).colind));
end

function set_of_a_milp()
    out = call_xpress('c', [1 1], 'A', [1 1; 0 2], 'b_L', [0 3], 'b_U', [9 3], 'IntVars', [1 2], 'iisRequest', 1);
    assert(out.Inform == 4 && isequal([out.iis.rowind, out.iis.colind], [2 2]));
    assert_near([out.x', out.sinf], [0 1 1], 1e-6);
end

function no_set()
    out = call_xpress('c', 1, 'iisRequest', 1);
    assert(out.Inform == 0 && out.iis.iisStatus == -2 && isempty(out.iis.rowind));
    model = two_conflicts();
    out = call_xpress(model{:}, 'iisRequest', 1, 'xpcontrol', struct('MAXIIS', 0));
    assert(out.iis.iisStatus == -1 && isnan(out.f_k));
    out = call_xpress('c', 1, 'IntVars', 1, 'iisRequest', 1, 'xpcontrol', struct('MIPABSCUTOFF', -1));
    assert(out.Inform == 4 && out.iis.iisStatus == -1 && isnan(out.f_k));
    assert_contains(out.iis.iisMessage, 'a cutoff');
end

function iis_file()
    leave = enter_scratch_folder(); %#ok<NASGU>
    model = two_conflicts();
    call_xpress(model{:}, 'iisRequest', 1);
    assert(~isfile('LPprob.iis'));
    out = call_xpress(model{:}, 'iisRequest', 1, 'iisFile', 1);
    assert(out.iis.iisStatus == 2);
    assert_contains(fileread('LPprob.iis'), sprintf('R%d', out.iis.rowind(1)));
    delete('LPprob.iis');
    mkdir('LPprob.iis');
    out = call_xpress(model{:}, 'iisRequest', 1, 'iisFile', 1);
    assert(out.iis.iisStatus == 1 && strcmp(out.iis.iisMessage, 'cannot write LPprob.iis'));
end

function request = ranges_of(columns, rows)
    request = struct('obj', struct('index', columns), 'rhs', struct('index', rows));
end

function ranges_by_arithmetic()
    % The vertex (2, 6) stays optimal while c lies between the normals (0, 2) and (3, 2), and stays a vertex while
    % x1 = (b3 - b2) / 3 lies between 0 and 4.
    out = call_xpress('c', [-3 -5], 'A', [1 0; 0 2; 3 2], 'b_U', [4 12 18], 'saRequest', ranges_of([1 2], [1 3]));
    assert_near([out.sa.obj.lower, out.sa.obj.upper], [-7.5 0; -Inf -2]);
    assert_near([out.sa.rhs.lower, out.sa.rhs.upper], [2 Inf; 12 24]);
    assert(out.sa.obj.status == 1 && out.sa.rhs.status == 1);
end

function ranges_by_solving_again()
    % The basis has to be the same just inside each finite end, and another one just outside it.
    ends = 0;
    for seed = 1:4
        rand('twister', seed);
        data = struct('c', -1 - rand(6, 1), 'b_U', 2 + rand(4, 1));
        model = {'A', 0.1 + rand(4, 6), 'x_U', ones(6, 1)};
        solved = @(data, varargin) call_xpress(model{:}, 'c', data.c, 'b_U', data.b_U, varargin{:});
        out = solved(data, 'saRequest', ranges_of(1:6, 1:4), 'xpcontrol', struct('DEFAULTALG', seed));
        for part = {'c', out.sa.obj; 'b_U', out.sa.rhs}'
            limits = [part{2}.lower, part{2}.upper];
            [indices, sides] = find(isfinite(limits));
            for k = [indices, sides]'
                for outward = [-1e-4, 1e-4]
                    moved = solved(setfield(data, part{1}, {k(1)}, limits(k(1), k(2)) + outward * (2 * k(2) - 3)));
                    assert(isequal(moved.basis, out.basis) == (outward < 0));
                end
                ends = ends + 1;
            end
        end
    end
    assert(ends >= 40);
end

function no_ranges()
    out = call_xpress('c', [1 1], 'A', [1 1], 'b_L', 1, 'IntVars', 1, 'saRequest', ranges_of(1, []));
    assert(out.Inform == 0 && out.sa.obj.status == -1 && out.sa.rhs.status == 0 && isempty(out.sa.obj.lower));
    model = two_conflicts();
    out = call_xpress(model{:}, 'saRequest', ranges_of([], 1), 'iisRequest', 1);
    assert(out.sa.obj.status == 0 && out.sa.rhs.status == -1);
end

function through_xpressTL()
    Prob = probInit('lp_prob', 1);
    Prob.XPRESS.sa = ranges_of(1, []);
    Result = xpressTL(Prob);
    assert_near([Result.XPRESS.sa.obj.lower, Result.XPRESS.sa.obj.upper], [-7.5 0]);
    Prob.b_L(1) = 7;
    Prob.b_U(1) = 8;
    Prob.iis = 1;
    Result = xpressTL(Prob);
    assert(Result.ExitFlag == 4 && isequal(Result.XPRESS.iis.rowind, [1; 3]) && Result.MIP.ninf > 0);
end
