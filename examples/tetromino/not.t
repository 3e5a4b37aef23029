# A NOT gate of one piece, which slides to the output unless the input is in its way.
#
# The nodes lie in row -1, so the floor itself is a 0, and a 1 is a cell on top of it.
# Used at a row offset, the gate works between the tops of two posts.

ih 14 0 0    # down to row 0 in column 14, then left as far as column 0

in a 11 -1
out o 0 -1
