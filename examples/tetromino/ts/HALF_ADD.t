# Adds two bytes bit by bit: the first becomes the sums, and the second the carries.
#
# Each pair of bits has a storey of its own, above those before it, so that its pieces fly over the other columns.

flipByte 0 0  flipByte 80 0

addBits 0 9
il92 5 0  il92 10 0  il92 85 0  il92 90 0  addBits 10 101
il184 15 0  il184 20 0  il184 95 0  il184 100 0  addBits 20 193
il276 25 0  il276 30 0  il276 105 0  il276 110 0  addBits 30 285
il368 35 0  il368 40 0  il368 115 0  il368 120 0  addBits 40 377
il460 45 0  il460 50 0  il460 125 0  il460 130 0  addBits 50 469
il552 55 0  il552 60 0  il552 135 0  il552 140 0  addBits 60 561
il644 65 0  il644 70 0  il644 145 0  il644 150 0  addBits 70 653

il648 0 0  il648 80 0
il556 10 0  il556 90 0
il464 20 0  il464 100 0
il372 30 0  il372 110 0
il280 40 0  il280 120 0
il188 50 0  il188 130 0
il96 60 0  il96 140 0
iv 70  iv 150

in a7 0 0  in a6 10 0  in a5 20 0  in a4 30 0
in a3 40 0  in a2 50 0  in a1 60 0  in a0 70 0
in b7 80 0  in b6 90 0  in b5 100 0  in b4 110 0
in b3 120 0  in b2 130 0  in b1 140 0  in b0 150 0

out a7 0 749  out a6 10 749  out a5 20 749  out a4 30 749
out a3 40 749  out a2 50 749  out a1 60 749  out a0 70 749
out b7 80 749  out b6 90 749  out b5 100 749  out b4 110 749
out b3 120 749  out b2 130 749  out b1 140 749  out b0 150 749
