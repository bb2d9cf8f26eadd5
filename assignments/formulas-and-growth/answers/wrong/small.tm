// The counter is unary, and so as long as half the input.
start: push
accept: yes
push a _ -> push a a R R
push b _ -> pop b _ N L
push _ _ -> pop _ _ N L
pop b a -> pop b _ R L
pop _ _ -> yes _ _ N N
