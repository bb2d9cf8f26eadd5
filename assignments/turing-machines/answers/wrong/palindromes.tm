start: q0
accept: yes

// Erase the first symbol, and carry it to the end.
q0 a -> has-a _ R
q0 b -> has-b _ R
q0 _ -> yes _ N
has-a a -> has-a a R
has-a b -> has-a b R
has-a _ -> want-a _ L
has-b a -> has-b a R
has-b b -> has-b b R
has-b _ -> want-b _ L

// This forgets the words of odd length.
want-a a -> back _ L
want-b b -> back _ L
back a -> back a L
back b -> back b L
back _ -> q0 _ R
