function [probList, Prob] = from_collection(caller, problems, given)
    % The work of lp_prob and its kin. Each row of problems has a name, and a function that makes the problem.
    probList = char(problems(:, 1));
    Prob = [];
    P = number_or(caller, 'the problem number', given, 1, []);
    if isempty(P)
        return
    elseif ~any(P == 1:size(problems, 1))
        error('farkas:input', '%s: the problem number must be from 1 to %d, not %g', caller, size(problems, 1), P);
    end
    Prob = problems{P, 2}();
    Prob.Name = problems{P, 1};
    Prob.probFile = caller;
    Prob.P = P;
    Prob.MIP.xpcontrol = [];
    Prob.MIP.callback = zeros(15, 1);
end
