# Exchanges two bytes.
#
# Each pair of bits has a storey of its own, above those before it, so that its pieces fly over the other columns.

flipByte 0 0  flipByte 80 0

swapBits 0 9
il32 5 0  il32 10 0  il32 85 0  il32 90 0  swapBits 10 41
il64 15 0  il64 20 0  il64 95 0  il64 100 0  swapBits 20 73
il96 25 0  il96 30 0  il96 105 0  il96 110 0  swapBits 30 105
il128 35 0  il128 40 0  il128 115 0  il128 120 0  swapBits 40 137
il160 45 0  il160 50 0  il160 125 0  il160 130 0  swapBits 50 169
il192 55 0  il192 60 0  il192 135 0  il192 140 0  swapBits 60 201
il224 65 0  il224 70 0  il224 145 0  il224 150 0  swapBits 70 233

il228 0 0  il228 80 0
il196 10 0  il196 90 0
il164 20 0  il164 100 0
il132 30 0  il132 110 0
il100 40 0  il100 120 0
il68 50 0  il68 130 0
il36 60 0  il36 140 0
iv 70  iv 150

in a7 0 0  in a6 10 0  in a5 20 0  in a4 30 0
in a3 40 0  in a2 50 0  in a1 60 0  in a0 70 0
in b7 80 0  in b6 90 0  in b5 100 0  in b4 110 0
in b3 120 0  in b2 130 0  in b1 140 0  in b0 150 0

out a7 0 269  out a6 10 269  out a5 20 269  out a4 30 269
out a3 40 269  out a2 50 269  out a1 60 269  out a0 70 269
out b7 80 269  out b6 90 269  out b5 100 269  out b4 110 269
out b3 120 269  out b2 130 269  out b1 140 269  out b0 150 269
