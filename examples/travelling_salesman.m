function [tour, total] = travelling_salesman(points)
    % TRAVELLING_SALESMAN  The shortest round trip, with subtour rows that a callback adds as they are needed.
    %
    %   [tour, total] = travelling_salesman(points) returns the order in which to visit the rows of points, each of
    %   which holds the coordinates of a city, and the length of that tour. Without points, it prints the shortest
    %   tour of 40 cities.
    %
    %   The model has a binary for each pair of cities, and asks only that two chosen pairs meet at each city. The rows
    %   that forbid separate loops are far too many to list (Dantzig, Fulkerson and Johnson, 1954).

    if nargin < 1
        k = (1:40)';
        points = [mod(37 * k.^2, 101), mod(53 * k.^3, 103)];
    end
    cities = size(points, 1);
    [from, to] = find(triu(true(cities), 1));
    pairs = (1:numel(from))';
    distance = sqrt(sum((points(from, :) - points(to, :)).^2, 2));
    meets = sparse([from; to], [pairs; pairs], 1);

    % Prob reaches the callback with whatever it holds. A file xpcb_cm.m, with callback(14) = 1, would do as well.
    Prob.user = struct('cities', cities, 'from', from, 'to', to);
    callback.cm = @subtour_rows;
    xpcontrol.MIPRELCUTOFF = 0;
    two = repmat(2, cities, 1);
    [x, ~, ~, ~, total, ~, ~, Inform] = xpress(distance, meets, [], ones(size(pairs)), two, two, xpcontrol, ...
                                               callback, 0, Prob, pairs);
    assert(Inform == 0, 'there is no tour; it takes three cities');

    tour = reached_from(1, links(x > 0.5, Prob));
    if nargout == 0
        fprintf('The shortest tour of %d cities has the length %.4f\n', cities, total);
    end
end

function cuts = subtour_rows(x, Prob)
    % If the pairs in use fall into separate parts, at least two pairs have to leave each part.
    linked = links(x > 1e-6, Prob);
    is_left = true(size(linked, 1), 1);
    A = [];
    while any(is_left)
        is_inside = false(size(is_left));
        is_inside(reached_from(find(is_left, 1), linked)) = true;
        is_left(is_inside) = false;
        A = [A; sparse(xor(is_inside(Prob.user.from), is_inside(Prob.user.to)))']; %#ok<AGROW>
    end
    cuts = [];
    if size(A, 1) > 1
        cuts = struct('A', A, 'b_L', repmat(2, size(A, 1), 1), 'b_U', []);
    end
end

function linked = links(is_used, Prob)
    cities = Prob.user.cities;
    linked = sparse(Prob.user.from(is_used), Prob.user.to(is_used), true, cities, cities);
    linked = linked | linked';
end

function order = reached_from(start, linked)
    % Depth first, so that the cities of a loop come in its order.
    is_seen = false(size(linked, 1), 1);
    order = [];
    waiting = start;
    while ~isempty(waiting)
        city = waiting(end);
        waiting(end) = [];
        if ~is_seen(city)
            is_seen(city) = true;
            order(end + 1) = city; %#ok<AGROW>
            waiting = [waiting, find(linked(:, city) & ~is_seen)']; %#ok<AGROW>
        end
    end
end
