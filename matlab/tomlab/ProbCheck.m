function Prob = ProbCheck(Prob, Solver, varargin)
    % PROBCHECK  Give a TOMLAB problem all the fields that xpressTL reads.
    %
    %   Prob = ProbCheck(Prob, Solver) adds missing fields, and spells out empty costs and bounds. Solver is as in
    %   tomRun, and may be left out. Further inputs are ignored.
    %
    %   See also xpressTL, tomRun.

    if nargin < 1
        error('farkas:input', 'ProbCheck: Prob is missing');
    elseif nargin >= 2
        require_solver('ProbCheck', Solver);
    end
    Prob = completed_problem('ProbCheck', Prob);
end
