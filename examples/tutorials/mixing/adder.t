# adder.t
iv 0  iv 6  iv 11  iv 17
ih 20 4 0  ih 4 4 11  ih 20 4 11
iv -11  iv -11  iv 11
ih 14 8 -11
iv -17  iv -17  iv -17  iv -11  iv 0  iv 0
ih 3 12 -17

in a 6 -1
in b 17 -1
out sum -17 11
out carry -11 11
