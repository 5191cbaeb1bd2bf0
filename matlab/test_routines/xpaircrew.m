function xpaircrew()
    % XPAIRCREW  Choose the cheapest tours of duty that cover a day's flights, and print them.
    %
    %   xpaircrew lists every tour that the rules of duty allow, and solves the set-partitioning problem among them.
    %   The timetable is generated from a seed; the model is problem 8 of mip_prob.
    %
    %   See also mip_prob.

    [Prob, sectors] = aircrew_model();
    Prob.Name = 'Air crews for 16 sectors';
    chosen = find(solve_and_report(Prob, [], []) > 0.5);
    as_clock = @(minutes) sprintf('%02d:%02d', floor(minutes / 60), mod(minutes, 60));
    for crew = 1:numel(chosen)
        tour = find(Prob.A(:, chosen(crew)));
        fprintf('Crew %d, %s to %s, cost %g: sectors%s\n', crew, as_clock(sectors(tour(1), 3)), ...
                as_clock(sectors(tour(end), 4)), Prob.QP.c(chosen(crew)), sprintf(' %d', tour));
    end
end
