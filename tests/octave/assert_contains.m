function assert_contains(text, words)
    assert(~isempty(strfind(text, words)), 'expected "%s" in "%s"', words, text);
end
