start: first
accept: yes

// Check that the word is a's, then b's, then c's.
first a -> as a R
as a -> as a R
as b -> bs b R
bs b -> bs b R
bs c -> cs c R
cs c -> cs c R
cs _ -> back _ L

// Go back to the first a that is not crossed off.
back a -> back a L
back b -> back b L
back c -> back c L
back B -> back B L
back C -> back C L
back A -> next A R
back _ -> next _ R

// Cross off one of each letter.
next a -> find-b A R
find-b a -> find-b a R
find-b B -> find-b B R
find-b b -> find-c B R
find-c b -> find-c b R
find-c C -> find-c C R
find-c c -> back C L

// This forgets that there may be too many c.
next B -> rest B R
rest B -> rest B R
rest C -> rest C R
rest c -> rest c R
rest _ -> yes _ N
