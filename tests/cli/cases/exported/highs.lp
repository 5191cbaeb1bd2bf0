\ File written by HiGHS .lp file handler
max
 obj: +1 x1 +2 x2 +1 x3 +3 x4 +1 x5 +7 ONE_VAR_CONSTANT 
st
 r_l_x7_: +1 x1 +1 x2 +2 x4 >= +1
 r_u_x7_: +1 x1 +1 x2 +2 x4 <= +8.5
 c_e_x8_: +1 x3 +1 x5 = +2
 c_e_ONE_VAR_CONSTANT: +1 ONE_VAR_CONSTANT = +1
bounds
 -2 <= x1 <= 6
 -2 <= x2 <= 6
 -2 <= x3 <= 6
 x5 <= 1
bin
 x5
gen
 x4
semi
end
