// Without going back to the start of the copy, this compares with w reversed.
start: copy
accept: yes

copy 0 _ -> copy 0 0 R R
copy 1 _ -> copy 1 1 R R
copy # _ -> compare # _ R L

compare 0 0 -> compare 0 0 R L
compare 1 1 -> compare 1 1 R L
compare _ _ -> yes _ _ N N
