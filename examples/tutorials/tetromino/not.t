# not.t
ih 25 0 0

in a 22 -1
out o 0 -1
