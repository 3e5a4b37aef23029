# main.t
# The first floor asks two questions about a and b.
iv 0  iv 6  iv 11  iv 17
nor neither 0 4
nand notBoth 11 4

# The second floor turns "not both" into the carry.
iv -11  iv -11  iv 11
not carry -11 8

# The third floor makes the sum from "neither" and the carry.
iv -17  iv -17  iv -17
iv -11
iv 0  iv 0
nor sum -17 12

in a 6 -1
in b 17 -1
out sum -17 11
out carry -11 11
