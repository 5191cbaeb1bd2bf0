MIN
 2x + 3*y - bin + p
\* constant term = 7 *\
s.t.
 x + y => 1
 e: 0 = 0
 set: 1 x + 2 y = S2
bounds
 1 <= y
 bin = 2
integers
 bin
s.c.
 x >= 2
s.i.
 y
p.i.
 p >= 4
