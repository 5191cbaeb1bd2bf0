function xpcontrol = xpcb_cms(Prob)
    % XPCB_CMS  Callback 13: the search has ended.
    %
    %   xpcontrol = xpcb_cms(Prob)
    %
    %   is the place to release what xpcb_cmi prepared. It is not called after an error or Ctrl-C.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_cmi.

    global xpProblemAttrib
    fprintf('Problem %d: the search ends after %d nodes\n', Prob.P, xpProblemAttrib.NODES);
    xpcontrol = [];
end
