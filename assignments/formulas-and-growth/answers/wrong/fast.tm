// After an even number of a, this also goes on with an odd number of b.
start: as
accept: yes
as a -> as a R
as b -> bs b R
as _ -> back _ L
bs b -> bs b R
bs _ -> back _ L

back a -> back a L
back b -> back b L
back x -> back x L
back _ -> first _ R

first x -> first x R
first _ -> yes _ N
first a -> odd_a x R

odd_a x -> odd_a x R
odd_a a -> even_a a R
odd_a b -> match x R
even_a x -> even_a x R
even_a a -> odd_a x R
even_a b -> differ x R

// An odd number of a: `match` has seen an odd number of b.
match x -> match x R
match b -> match2 b R
match _ -> back _ L
match2 x -> match2 x R
match2 b -> match x R

// An even number of a: `differ` has seen an odd number of b.
differ x -> differ x R
differ b -> differ2 b R
differ _ -> back _ L
differ2 x -> differ2 x R
differ2 b -> differ x R
differ2 _ -> back _ L
