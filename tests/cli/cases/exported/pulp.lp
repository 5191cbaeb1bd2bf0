\* lunch_plan *\
Maximize
OBJ: 5 bin - end + 3 gen + 2 y_1,2_
Subject To
_C1: end - gen >= -2
_C2: gen + y_1,2_ <= 4
cap: 4 bin + 2 gen + y_1,2_ <= 10.5
Bounds
 end free
 0 <= gen
 -inf <= y_1,2_ <= -1
Generals
gen
Binaries
bin
End
