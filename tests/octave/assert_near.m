function assert_near(actual, expected)
    % Fails unless the two have one shape and agree to 1e-7.
    same = isequal(size(actual), size(expected)) && all(abs(actual(:) - expected(:)) <= 1e-7);
    assert(same, 'got %s, expected %s', mat2str(actual), mat2str(expected));
end
