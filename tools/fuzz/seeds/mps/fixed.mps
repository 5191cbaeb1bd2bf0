NAME          two words
ROWS
 N  the cost
 E  café row
COLUMNS
    column 1  the cost  1.5            café row  -2
RHS
              café row  4
BOUNDS
 UP BND 1     column 1  8                                               00000010
ENDATA
