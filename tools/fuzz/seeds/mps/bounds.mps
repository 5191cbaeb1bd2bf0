*SENSE:Maximize
ROWS
 N c
 N other
 L l
 G g
 E e
LAZYCONS
 L z
COLUMNS
 m 'MARKER' 'INTORG'
 i c 1 l 2.5
 k g 1 $ a comment
 m 'MARKER' 'INTEND'
 x e -1 other 3
 y z 1D1
 s c 1
 p c 1
RHS
 b l 4 c -7
 g 0.1
 other e 1
RANGES
 w l 0.3 g 2
 other e -2
BOUNDS
 UI v i 9
 UP v x -2
 MI y
 LO other s 2
 SC v s 5
 PI v p 3
 FX v k 1
ENDATA
