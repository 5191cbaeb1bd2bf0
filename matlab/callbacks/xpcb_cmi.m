function xpcontrol = xpcb_cmi(Prob)
    % XPCB_CMI  Callback 12: the search begins.
    %
    %   xpcontrol = xpcb_cmi(Prob)
    %
    %   is the place to prepare what xpcb_cm needs. It may return controls to change.
    %
    %   To change it, put your own copy on the path.
    %
    %   See also xpress, xpcb_cm, xpcb_cms.

    fprintf('Problem %d: the search begins\n', Prob.P);
    xpcontrol = [];
end
