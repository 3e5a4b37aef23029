# A full adder counts the ones among three bits; click its inputs in the window.

xnor same 0 0

# The sum is 1 if c equals the answer to "a equals b".
il8 -17 0  il8 -11 0  il8 -6 0
xnor sum -17 8

# There is a carry if a and b differ and the sum is 0 ...
iv -17  il8 0 0  il20 22 0
ih -19 20 22

# ... or if both are set.
il12 11 0
ih 9 20 22

in c -11 -1
in a 6 -1
in b 17 -1
out sum -17 19
out carry 22 19
