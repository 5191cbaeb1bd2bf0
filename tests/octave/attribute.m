function value = attribute(name)
    global xpProblemAttrib
    value = xpProblemAttrib.(name);
end
