// A binary counter on the second tape, lowest digit first, goes up for each a and down for each b.
start: up
accept: yes
up a _ -> up_back a 1 R L
up a 0 -> up_back a 1 R L
up a 1 -> up a 0 N R
up b 0 -> down b 0 N N
up b 1 -> down b 1 N N
up _ _ -> yes _ _ N N

up_back a 0 -> up_back a 0 N L
up_back b 0 -> up_back b 0 N L
up_back a _ -> up a _ N R
up_back b _ -> up b _ N R

down b 0 -> down b 1 N R
down b 1 -> down_back b 0 R L
down _ 0 -> down _ 0 N R
down _ _ -> yes _ _ N N

down_back b 1 -> down_back b 1 N L
down_back _ 1 -> down_back _ 1 N L
down_back b _ -> down b _ N R
down_back _ _ -> down _ _ N R
