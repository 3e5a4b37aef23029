# One storey of add8's tower: a full adder for inverted bits, and a ceiling that is the next one's floor.
#
# A full adder that is given the opposite bits answers with the opposite bits.

fullAdder 0 0

# Turn its answers the right way round.
il20 -28 0  not sum -28 20
il20 28 0   ih 18 20 28

# The ceiling hangs from a pillar, four columns further left than the floor.
il23 24 0
s59 24 0

# Send the carry upstairs, which inverts it again.
iv 28
ih 31 24 -15

in notC -11 -1
in notA 6 -1
in notB 17 -1
out sum -28 19
out notCarry -15 23
