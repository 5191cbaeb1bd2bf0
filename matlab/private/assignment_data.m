function [A, b, C] = assignment_data(number)
    % A seeded generalised assignment problem for abc2gap. Cheap assignments tend to be heavy, and the agents have
    % less room than an even share of the jobs would take.
    shapes = [10 3; 8 4];
    shape = shapes(number, :);
    A = seeded_integers(10 + number, shape, 5, 60);
    C = 80 - A + seeded_integers(20 + number, shape, -10, 10);
    b = floor(0.85 * sum(A, 1)' / shape(2));
end
