NAME café
ROWS
 N c
 L r
COLUMNS
 x c 1 r 2
RHS
 b r 4
ENDATA
