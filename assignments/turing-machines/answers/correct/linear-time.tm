start: copy
accept: yes

copy 0 _ -> copy 0 0 R R
copy 1 _ -> copy 1 1 R R
copy # _ -> rewind # _ N L

rewind # 0 -> rewind # 0 N L
rewind # 1 -> rewind # 1 N L
rewind # _ -> compare # _ R R

compare 0 0 -> compare 0 0 R R
compare 1 1 -> compare 1 1 R R
compare _ _ -> yes _ _ N N
