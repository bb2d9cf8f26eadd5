// Move the first stroke into the gap.
start: q0
accept: done
q0 # -> done _ R
q0 1 -> q1 _ R
q1 1 -> q1 1 R
q1 # -> q2 1 L
q2 1 -> q2 1 L
q2 _ -> done _ R
