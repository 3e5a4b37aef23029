# Exchanges two bits that are 80 columns apart.
#
# It follows flip, so the columns a and b hold the opposites of the bits x and y, and the spare ones p and q hold 0.
# Each line raises some columns above the rest, and slides a piece to one of them past the others. A 1 stops it.

iv -5  iv 0  ih 3 5 -5                         # p = x
iv -5  il8 75 0  ih -7 9 75                    # q = not x
iv 0  zero 0 8  iv 0  il20 80 0  ih 83 21 0    # a = y
zero 80 20  il24 75 0  iv 80  ih 73 33 80      # b = x
il12 0 0

in p -5 0  in a 0 0  in q 75 0  in b 80 0
out y 0 32  out x 80 32
