# main.t
# The first floor asks two questions about a and b.
iv 0  iv 6  iv 11  iv 17
nor neither 0 4
nand notBoth 11 4

in a 6 -1
in b 17 -1
out neither 0 3
out notBoth 11 3
