function xpcontrol = xpcb_uop(msg, msgLevel, Prob)
    % XPCB_UOP  Callback 11: a line of the log.
    %
    %   xpcontrol = xpcb_uop(msg, msgLevel, Prob)
    %
    %   receives each line with its level: 1 information, 3 warning, 4 error. It may return controls to change.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress.

    global xpControlVariables
    if msgLevel >= 3 || xpControlVariables.OUTPUTLOG
        fprintf('%s\n', msg);
    end
    xpcontrol = [];
end
