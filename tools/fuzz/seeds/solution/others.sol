solution status: optimal
objective value: 4
# a comment
y 1 	(obj:2)
two words -1e3
#z 1
