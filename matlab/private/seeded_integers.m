function values = seeded_integers(seed, shape, least, greatest)
    % Random integers that are the same everywhere, and that leave the state of rand alone.
    %
    % The sequence is x(k + 1) = a x(k) modulo the prime 2^26 - 5, whose products are exact in doubles. Each pass
    % doubles its length, by x(k + L) = a^L x(k).
    modulus = 2^26 - 5;
    factor = 26590841;
    states = mod((1000 + seed)^2 * 7919, modulus);
    while numel(states) < prod(shape)
        states = [states; mod(factor * states, modulus)]; %#ok<AGROW>
        factor = mod(factor * factor, modulus);
    end
    values = reshape(least + floor((greatest - least + 1) * states(1:prod(shape)) / modulus), shape);
end
