NAME        pyomo-mip
OBJSENSE
  MAX
ROWS
 N  x6      
 G  r_l_x7_ 
 L  r_u_x7_ 
 E  c_e_x8_ 
 E  c_e_ONE_VAR_CONSTANT
COLUMNS
    x1        x6        1
    x1        r_l_x7_   1
    x1        r_u_x7_   1
    x2        x6        2
    x2        r_l_x7_   1
    x2        r_u_x7_   1
    x3        x6        1
    x3        c_e_x8_   1
    MARK0000  'MARKER'                 'INTORG'
    x4        x6        3
    x4        r_l_x7_   2
    x4        r_u_x7_   2
    x5        x6        1
    x5        c_e_x8_   1
    MARK0001  'MARKER'                 'INTEND'
    ONE_VAR_CONSTANT  x6        7
    ONE_VAR_CONSTANT  c_e_ONE_VAR_CONSTANT  1
RHS
    RHS_V     r_l_x7_   1
    RHS_V     r_u_x7_   8.5
    RHS_V     c_e_x8_   2
    RHS_V     c_e_ONE_VAR_CONSTANT  1
BOUNDS
 LO BOUND     x1        -2
 UP BOUND     x1        6
 LO BOUND     x2        -2
 UP BOUND     x2        6
 LO BOUND     x3        -2
 UP BOUND     x3        6
 LI BOUND     x4        0
 BV BOUND     x5      
ENDATA
