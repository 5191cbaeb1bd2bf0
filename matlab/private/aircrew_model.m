function [Prob, sectors] = aircrew_model()
    % Set partitioning: each column is a tour of duty, and each sector has to be flown in exactly one of those chosen.
    % The rows of sectors are [from, to, departure, arrival], in minutes after midnight. Airport 1 is the crews' base.
    sectors = timetable();
    count = size(sectors, 1);
    tours = {};
    for first = 1:count
        tours = [tours, tours_from(first, sectors)]; %#ok<AGROW>
    end
    n = numel(tours);
    A = zeros(count, n);
    c = zeros(n, 1);
    for j = 1:n
        A(tours{j}, j) = 1;
        c(j) = cost_of(sectors(tours{j}, :));
    end
    Prob = mipAssign(c, sparse(A), ones(count, 1), ones(count, 1), zeros(n, 1), ones(n, 1), [], [], [], [], (1:n)');
end

function sectors = timetable()
    % Four aircraft each fly two round trips from the base.
    away = seeded_integers(101, [2, 4], 2, 4);
    minutes = [0 55 70 90];
    on_ground = 5 * seeded_integers(102, [4, 4], 6, 20);
    sectors = zeros(0, 4);
    for aircraft = 1:4
        route = [1, away(1, aircraft), 1, away(2, aircraft), 1];
        time = 300 + 40 * aircraft;
        for leg = 1:4
            departure = time + on_ground(leg, aircraft);
            time = departure + minutes(max(route(leg:leg + 1)));
            sectors(end + 1, :) = [route(leg:leg + 1), departure, time]; %#ok<AGROW>
        end
    end
    sectors = sortrows(sectors, 3);
end

function tours = tours_from(tour, sectors)
    % The tour and all that go on from it. A crew needs 30 minutes between sectors, and works 8 hours at most.
    last = sectors(tour(end), :);
    tours = {tour};
    may_follow = sectors(:, 1) == last(2) & sectors(:, 3) >= last(4) + 30 & sectors(:, 4) <= sectors(tour(1), 3) + 480;
    for next = find(may_follow)'
        tours = [tours, tours_from([tour, next], sectors)]; %#ok<AGROW>
    end
end

function cost = cost_of(legs)
    % Pay for the time on duty, at least four hours, a fixed sum, and travel for a tour that starts or ends away.
    cost = max(legs(end, 4) - legs(1, 3), 240) + 120 + 150 * ((legs(1, 1) ~= 1) + (legs(end, 2) ~= 1));
end
