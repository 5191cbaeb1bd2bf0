* Problem:    g
* Class:      MIP
* Rows:       3
* Columns:    3 (1 integer, 0 binary)
* Non-zeros:  6
* Format:     Fixed MPS
*
NAME          g
ROWS
 N  cost
 E  band
 G  none
COLUMNS
    x[2]      cost                -2   band                 1
    x[1]      cost                -1   band                 1
    M0000001  'MARKER'                 'INTORG'
    n         cost                -3   band                 2
    M0000002  'MARKER'                 'INTEND'
RHS
    RHS1      band                 1   none                -1
RANGES
    RNG1      band               7.5
BOUNDS
 UP BND1      x[2]                 4
 UP BND1      x[1]                 4
 PL BND1      n       
ENDATA
