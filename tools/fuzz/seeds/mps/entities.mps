NAME
OBJSENSE
 MAX
ROWS
 N c
 G r
 N d
OBJNAME d
COLUMNS
 x c 1 r 1
 y d 1 r 1
 b r 1
RANGES
 r 2
BOUNDS
 BV b
 FR v x
 SI v y
QUADOBJ
 x x 2 y 1
QMATRIX
 b y 3
SOS
 S1 SOS s 1
 x:1
 y 2
SETS
 S2 t
 t x 1 y 2
 s b 3
INDICATORS
 IF r b 1
ENDATA
