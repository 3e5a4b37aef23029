# Inverts a bit in its own column, and makes a spare column that holds 0 to its left.
#
# It needs no floor, so it works on top of other functions.

iv 0
jd 3 6 -1       # ends in row 6 either way, but one column short if the bit is 1
iv 1            # so only then does this stand on it
ir3 0 0
ih -2  ih -4    # a ledge for the spare column
ih 4 10 0       # reaches the bit's column unless that post is in its way

in a 0 0
out spare -5 9
out notA 0 9
