// This counts numbers instead of words, and skips those that begin with 0.
start: right
accept: done
right 0 -> right 0 R
right 1 -> right 1 R
right _ -> carry _ L
carry 1 -> carry 0 L
carry 0 -> left 1 L
carry _ -> done 1 N
left 0 -> left 0 L
left 1 -> left 1 L
left _ -> done _ R
