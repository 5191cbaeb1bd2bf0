function assert_near(actual, expected, tolerance)
    % Fails unless the two have one shape and agree to the tolerance, by default 1e-7.
    if nargin < 3
        tolerance = 1e-7;
    end
    same = isequal(size(actual), size(expected)) && ...
        all(actual(:) == expected(:) | abs(actual(:) - expected(:)) <= tolerance);
    assert(same, 'got %s, expected %s', mat2str(actual), mat2str(expected));
end
