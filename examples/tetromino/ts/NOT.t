# Inverts a byte.

flipByte 0 0
iv 0  iv 10  iv 20  iv 30  iv 40  iv 50  iv 60  iv 70

in a7 0 0  in a6 10 0  in a5 20 0  in a4 30 0
in a3 40 0  in a2 50 0  in a1 60 0  in a0 70 0

out a7 0 13  out a6 10 13  out a5 20 13  out a4 30 13
out a3 40 13  out a2 50 13  out a1 60 13  out a0 70 13
