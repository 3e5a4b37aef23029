# The 19 orientations of the seven pieces, each dropped in a column of its own.

td 1   tl 5   tu 8   tr 11
jd 15  jl 19  ju 22  jr 25
zh 29  zv 32
o 36
sh 39  sv 42
ld 46  ll 50  lu 53  lr 56
ih 61  iv 64
