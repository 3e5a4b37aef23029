# A NAND gate of two pieces, which make for the output from either side.
#
# If both get past their inputs, the first stops the second, so the output is never too high.

ih -7 0 0
ih 9 0 0

in a -5 -1
in b 6 -1
out o 0 -1
