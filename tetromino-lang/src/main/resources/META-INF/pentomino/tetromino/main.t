# A NOT gate: the output is 1 when the input is 0. In the window, click the input to flip it.
# Columns count to the right and rows upward, and row 0 lies on the floor.

# Two upright bars. The second stands on the input, so a 1 lifts it by a row.
iv 0
iv 6

# A flat bar comes down to row 4 in column 9, and slides left as far as column 0.
# A lifted post stops it on the way.
ih 9 4 0

# Drop some more pieces, and watch them pile up. `pento help tetromino pieces` lists them.
td 16
o 19

in a 6 -1
out o 0 3
