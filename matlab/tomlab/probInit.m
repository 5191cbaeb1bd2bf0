function Prob = probInit(probFile, varargin)
    % PROBINIT  Take a problem from a collection.
    %
    %   Prob = probInit(probFile, probNumber) returns problem probNumber, by default 1, of lp_prob, qp_prob, mip_prob
    %   or any function on the path that is called as [probList, Prob] = probFile(probNumber).
    %
    %   See also lp_prob, qp_prob, mip_prob, tomRun.

    if nargin < 1 || ~ischar(probFile) || ~isrow(probFile) || ~any(exist(probFile, 'file') == [2 3 6])
        error('farkas:input', 'probInit: probFile must name a collection on the path, such as ''mip_prob''');
    end
    probNumber = number_or('probInit', 'probNumber', varargin, 1, 1);
    [~, Prob] = feval(probFile, probNumber);
    Prob = completed_problem('probInit', Prob);
    Prob.probFile = probFile;
    Prob.P = probNumber;
end
