\Problem name: lunch
Maximize
 gain: 3 x + 2 y - [ x ^ 2 + 2 y * x ] / 2 + 10
Subject To
 a: x + y + x <= 4
 c: -1 <= x - y <= 0.3
 b = 0 -> x >= 0
 \ upper side of the row above
 b = 0 -> x <= 2
Lazy Constraints
 2 >= z[1,2] + 1
Bounds
 x <= 3
 -inf <= y <= 1e30
 z[1,2] free
Binaries
 b
Generals
 y
Semi-continuous
 x y
SOS
 s: S1:: x:1 y:2
 S2:: b:-1 y:2
End
