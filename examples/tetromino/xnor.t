# Three gates on posts tell whether two bits are equal.
#
# A post carries its signal four rows up, and the pieces that it stops fall out of the way.

iv 0  iv 6  iv 11  iv 17
nor  bothClear   0 4
nand notBothSet 11 4

# One post higher, the inputs are out of the way. If both were set, this sets the output too.
iv 0  iv 11
not bothSet 0 8

in a 6 -1
in b 17 -1
out same 0 7
out nand 11 7
