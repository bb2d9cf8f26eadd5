// This halts on ε.
start: first
accept: done
first _ -> done _ N
first 0 -> right 0 R
first 1 -> right 1 R
right 0 -> right 0 R
right 1 -> right 1 R
right _ -> borrow _ L
borrow 0 -> borrow 1 L
borrow 1 -> left 0 L
borrow _ -> shorten _ R
shorten 1 -> done _ R
left 0 -> left 0 L
left 1 -> left 1 L
left _ -> done _ R
