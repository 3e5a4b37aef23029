# nor.t
ih 20 0 0

in a 6 -1
in b 17 -1
out o 0 -1
