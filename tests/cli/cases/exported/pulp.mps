*SENSE:Maximize
NAME          lunch_plan
ROWS
 N  OBJ
 L  cap
 G  _C1
 L  _C2
COLUMNS
    MARK      'MARKER'                 'INTORG'
    bin       cap        4.000000000000e+00
    bin       OBJ        5.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    end       _C1        1.000000000000e+00
    end       OBJ       -1.000000000000e+00
    MARK      'MARKER'                 'INTORG'
    gen       cap        2.000000000000e+00
    gen       _C1       -1.000000000000e+00
    gen       _C2        1.000000000000e+00
    gen       OBJ        3.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    y_1,2_    cap        1.000000000000e+00
    y_1,2_    _C2        1.000000000000e+00
    y_1,2_    OBJ        2.000000000000e+00
RHS
    RHS       cap        1.050000000000e+01
    RHS       _C1       -2.000000000000e+00
    RHS       _C2        4.000000000000e+00
BOUNDS
 BV BND       bin     
 FR BND       end     
 LO BND       gen        0.000000000000e+00
 MI BND       y_1,2_  
 UP BND       y_1,2_    -1.000000000000e+00
ENDATA
