* A mixed-integer program: which depots should open, to supply three towns at the least cost?
* An open depot costs its rent and ships up to its capacity; depot_town is the tonnage on that route.
NAME depots
ROWS
 N cost
 L capacity_north
 L capacity_south
 L capacity_port
 E demand_ash
 E demand_elm
 E demand_oak
COLUMNS
 open_north  cost  400  capacity_north -70
 open_south  cost  300  capacity_south -50
 open_port   cost  520  capacity_port -100
 north_ash   cost    4  capacity_north 1
 north_ash   demand_ash 1
 north_elm   cost    6  capacity_north 1
 north_elm   demand_elm 1
 north_oak   cost    9  capacity_north 1
 north_oak   demand_oak 1
 south_ash   cost    8  capacity_south 1
 south_ash   demand_ash 1
 south_elm   cost    5  capacity_south 1
 south_elm   demand_elm 1
 south_oak   cost    3  capacity_south 1
 south_oak   demand_oak 1
 port_ash    cost    6  capacity_port 1
 port_ash    demand_ash 1
 port_elm    cost    7  capacity_port 1
 port_elm    demand_elm 1
 port_oak    cost    5  capacity_port 1
 port_oak    demand_oak 1
RHS
 tonnes demand_ash 30
 tonnes demand_elm 45
 tonnes demand_oak 35
BOUNDS
 BV choice open_north
 BV choice open_south
 BV choice open_port
ENDATA
