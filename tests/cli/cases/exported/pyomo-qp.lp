\* Source Pyomo model name=unknown *\

max 
x1:
+7 x2
+1 x3
+2 x4
+1 x5
+3 x6
+1 x7
+ [
-2 x3 ^ 2
-2 x3 * x4
-2 x4 ^ 2
] / 2

s.t.

r_l_x8_:
+1 x3
+1 x4
+2 x6
>= 1

r_u_x8_:
+1 x3
+1 x4
+2 x6
<= 8.5

c_e_x9_:
+1 x5
+1 x7
= 2

bounds
   1 <= x2 <= 1
   -2 <= x3 <= 6
   -2 <= x4 <= 6
   -2 <= x5 <= 6
   -inf <= x6 <= +inf
   0 <= x7 <= 1
end
