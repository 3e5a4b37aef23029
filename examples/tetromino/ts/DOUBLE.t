# Shifts a byte left by one bit.
#
# All bits are inverted. Then, from the left, each column is cleared and takes the opposite of the next.

flipByte 0 0

zero 0 9  iv 0  il12 10 0  ih 13 22 0
zero 10 21  iv 10  il24 20 0  ih 23 34 10
zero 20 33  iv 20  il36 30 0  ih 33 46 20
zero 30 45  iv 30  il48 40 0  ih 43 58 30
zero 40 57  iv 40  il60 50 0  ih 53 70 40
zero 50 69  iv 50  il72 60 0  ih 63 82 50
zero 60 81  iv 60  il84 70 0  ih 73 94 60
zero 70 93

il84 0 0  il72 10 0  il60 20 0  il48 30 0
il36 40 0  il24 50 0  il12 60 0  iv 70

in a7 0 0  in a6 10 0  in a5 20 0  in a4 30 0
in a3 40 0  in a2 50 0  in a1 60 0  in a0 70 0

out a7 0 105  out a6 10 105  out a5 20 105  out a4 30 105
out a3 40 105  out a2 50 105  out a1 60 105  out a0 70 105
