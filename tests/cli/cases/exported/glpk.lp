\* Problem: g *\

Minimize
 cost: - 2 x(2) - x(1) - 3 n
\* constant term = 7 *\

Subject To
 band: + x(2) + x(1) + 2 n - ~r_2 = 1
 none: 0 x(2) >= -1

Bounds
 0 <= ~r_2 <= 7.5
 0 <= x(2) <= 4
 0 <= x(1) <= 4

Generals
 n

End
