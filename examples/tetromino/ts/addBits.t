# Adds two bits that are 80 columns apart.
#
# It follows flip, so the columns a and b hold the opposites of the bits x and y, and the spare ones p and q hold 0.
# Each line raises some columns above the rest, and slides a piece to one of them past the others. A 1 stops it.

iv -5  iv 0  iv 80  ih 83 5 -5                          # p = x and y
il8 75 0  iv 80  ih 83 9 75                             # q = y
zero 80 8  il16 0 0  iv 80  ih -2 21 80                 # b = x
zero 0 20  iv 0  il24 75 0  il12 80 0  ih 83 33 0       # a = neither
zero 75 32  il40 -5 0  il12 0 0  iv 75  ih -7 45 75     # q = the sum
il12 80 0  zero 80 44  il12 75 0  iv 80  ih 73 57 80    # b = not the sum
il12 0 0  zero 0 56  iv 0  il12 80 0  ih 83 69 0        # a = the sum
il12 75 0  zero 75 68  il36 -5 0  iv 75  ih -7 81 75    # q = not the carry
il12 80 0  zero 80 80  il12 75 0  iv 80  ih 73 93 80    # b = the carry
il24 0 0

in p -5 0  in a 0 0  in q 75 0  in b 80 0
out sum 0 92  out carry 80 92
