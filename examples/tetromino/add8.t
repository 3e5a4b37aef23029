# Adds two bytes in a leaning tower with a storey for each bit.
#
#     pento tetromino run add8.t --inputs 0010101000010111    # 42 + 23
#
# Another language calls it with two integers, and gets their sum of nine bits.
# Each input rises on a post to its storey. There a piece tries to slide past it, and if it can,
# flies over the lower posts and falls on the storey's floor, as the opposite bit.

ih -11    # no carry, inverted

il4 110 0    ih 113 4 17
il4 70 0     ih 73 4 6
storey bit0 0 0

il28 105 0   ih 108 28 13
il28 65 0    ih 68 28 2
storey bit1 -4 24

il52 100 0   ih 103 52 9
il52 60 0    ih 63 52 -2
storey bit2 -8 48

il76 95 0    ih 98 76 5
il76 55 0    ih 58 76 -6
storey bit3 -12 72

il100 90 0   ih 93 100 1
il100 50 0   ih 53 100 -10
storey bit4 -16 96

il124 85 0   ih 88 124 -3
il124 45 0   ih 48 124 -14
storey bit5 -20 120

il148 80 0   ih 83 148 -7
il148 40 0   ih 43 148 -18
storey bit6 -24 144

il172 75 0   ih 78 172 -11
il172 35 0   ih 38 172 -22
storey bit7 -28 168

# On the roof, the last carry is turned the right way round.
iv -43  iv -60
ih -40 196 -60

in a7 35 -1  in a6 40 -1  in a5 45 -1  in a4 50 -1
in a3 55 -1  in a2 60 -1  in a1 65 -1  in a0 70 -1
in b7 75 -1  in b6 80 -1  in b5 85 -1  in b4 90 -1
in b3 95 -1  in b2 100 -1  in b1 105 -1  in b0 110 -1

out s8 -60 195
out s7 -56 187
out s6 -52 163
out s5 -48 139
out s4 -44 115
out s3 -40 91
out s2 -36 67
out s1 -32 43
out s0 -28 19
