function [outputs, iis, sa] = run_solver(caller, inputs, engine_Prob)
    % Solves for xpress and xpressTL. inputs are those of xpress. Its Prob goes to the callbacks, and engine_Prob to
    % the engine. outputs is a cell of the outputs of xpress from x to glnodes.
    persistent not_ranged
    dispatcher = [];
    Prob = [];
    if numel(inputs) >= 10
        Prob = inputs{10};
        inputs{10} = engine_Prob;
    end
    if numel(inputs) >= 8 && ~isempty(inputs{8})
        functions = callback_functions(caller, inputs{8});
        inputs{8} = ~cellfun('isempty', functions);
        if any(inputs{8})
            Prob = callback_problem(caller, inputs, Prob);
            if isempty(engine_Prob)
                inputs{10} = struct();
            end
            inputs{10}.has_own_heuristic = inputs{8}(9) && isequal(Prob.MIP.KNAPSACK, 1);
            dispatcher = @(varargin) run_callback(functions, Prob, varargin{:});
        end
    end

    answer = call_engine(caller, 'solve', dispatcher, inputs{:});
    [outputs, changes, iis, sa] = answer{:};
    publish_globals(changes{:});
    if isempty(sa)
        if isempty(not_ranged)
            nothing = struct('status', 0, 'lower', [], 'upper', []);
            not_ranged = struct('obj', nothing, 'rhs', nothing);
        end
        sa = not_ranged;
    end
end
