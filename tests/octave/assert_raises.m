function assert_raises(action, words)
    % Fails unless the action raises an error of the toolbox whose message has these words.
    try
        action();
    catch problem
        assert_contains(problem.message, words);
        assert(strncmp(problem.identifier, 'farkas:', 7), 'the identifier is "%s"', problem.identifier);
        return
    end
    error('test:accepted', 'expected the error "%s"', words);
end
