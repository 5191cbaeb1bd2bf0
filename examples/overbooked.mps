* The bakery with a contract that it cannot meet: `farkas iis` says why.
NAME          overbooked
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  oven
 G  contract
COLUMNS
    bread     profit    18   flour     5
    bread     oven      10   contract  1
    rolls     profit    15   flour     3
    rolls     oven      6    contract  1
RHS
    rhs       flour     200  oven      600
    rhs       contract  60
BOUNDS
 UP bounds    rolls     40
ENDATA
