# main.t
# The first floor asks two questions about a and b.
iv 0  iv 6  iv 11  iv 17
nor neither 0 4
nand notBoth 11 4

# The second floor turns "not both" into the carry.
iv -11  iv -11  iv 11
not carry -11 8

in a 6 -1
in b 17 -1
out carry -11 7
