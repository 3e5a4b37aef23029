# nand.t
ih -7 0 0
ih 9 0 0

in a -5 -1
in b 6 -1
out o 0 -1
