* A linear program: how many trays of each product earn a bakery the most in a day?
* Flour and butter are in kilograms, the oven in minutes. Ten trays of bread are already ordered.
NAME          bakery
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  butter
 L  oven
COLUMNS
    bread     profit              18   flour                5
    bread     oven                10
    rolls     profit              15   flour                3
    rolls     butter             0.5   oven                 6
    pastries  profit              26   flour                2
    pastries  butter               2   oven                 8
RHS
    stock     flour              200   butter              40
    stock     oven               440
BOUNDS
 LO orders    bread               10
ENDATA
