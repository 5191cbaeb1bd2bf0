function Prob = ProbInit(varargin)
    % PROBINIT  Another spelling of probInit.
    %
    %   See also probInit.

    % The source has a folder of its own, for file systems that ignore letter case.
    Prob = probInit(varargin{:});
end
