# Copies a bit over the one 80 columns to its right.
#
# It follows flip, so the columns a and b hold the opposites of the bits x and y, and the spare ones p and q hold 0.
# Each line raises some columns above the rest, and slides a piece to one of them past the others. A 1 stops it.

zero 80 0  il12 0 0  iv 80  ih -2 13 80         # b = x
il16 -5 0  iv 80  ih 83 17 -5                   # p = not x
iv 0  zero 0 16  il12 -5 0  iv 0  ih -7 29 0    # a = x
il12 80 0

in p -5 0  in a 0 0  in q 75 0  in b 80 0
out x 0 28  out copy 80 28
