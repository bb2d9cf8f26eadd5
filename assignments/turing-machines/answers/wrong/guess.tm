start: copy
accept: yes

copy a _ -> copy a a R R
copy b _ -> copy b b R R
copy _ _ -> rewind _ _ N L

// Any place may be the middle.
copy a _ -> rewind a _ N L
copy b _ -> rewind b _ N L

rewind a a -> rewind a a N L
rewind a b -> rewind a b N L
rewind b a -> rewind b a N L
rewind b b -> rewind b b N L
rewind a _ -> compare a _ N R
rewind b _ -> compare b _ N R
rewind _ _ -> yes _ _ N N

compare a a -> compare a a R R
compare b b -> compare b b R R
compare _ _ -> yes _ _ N N

// This stops as soon as the input ends, with some of the copy left.
compare _ a -> yes _ a N N
compare _ b -> yes _ b N N
