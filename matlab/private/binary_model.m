function Prob = binary_model(number)
    % A seeded problem in 1956 binaries, or 1656 for number 3. Each of 23 equations picks one column of its group, and
    % four more rows hold the sums of four properties of the picks within ranges. The ranges lie around a planted
    % pick of cheap columns. In problem 1 that pick costs nothing, and so do many other columns.
    groups = 23;
    sizes = [1956 1956 1656];
    n = sizes(number);
    group = mod(0:n - 1, groups)' + 1;
    properties = seeded_integers(70 + number, [4, n], 0, 30);
    c = seeded_integers(80 + number, [n, 1], 0, 1500);
    if number == 1
        c = max(c - 100, 0);
    end

    nudge = seeded_integers(90 + number, [n, 1], 0, 20);
    planted = zeros(groups, 1);
    for g = 1:groups
        members = find(group == g);
        [~, cheap] = min(c(members) + nudge(members) / (1 + 99 * (number == 1)));
        planted(g) = members(cheap);
    end
    if number == 1
        c(planted) = 0;
    end
    sums = sum(properties(:, planted), 2);
    A = [sparse(group, 1:n, 1); sparse(properties)];
    Prob = mipAssign(c, A, [ones(groups, 1); sums - 3], [ones(groups, 1); sums + 3], zeros(n, 1), ones(n, 1), ...
                     [], [], [], [], (1:n)');
end
