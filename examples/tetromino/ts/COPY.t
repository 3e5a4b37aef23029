# Copies a byte over the next one.
#
# Each pair of bits has a storey of its own, above those before it, so that its pieces fly over the other columns.

flipByte 0 0  flipByte 80 0

copyBit 0 9
il28 5 0  il28 10 0  il28 85 0  il28 90 0  copyBit 10 37
il56 15 0  il56 20 0  il56 95 0  il56 100 0  copyBit 20 65
il84 25 0  il84 30 0  il84 105 0  il84 110 0  copyBit 30 93
il112 35 0  il112 40 0  il112 115 0  il112 120 0  copyBit 40 121
il140 45 0  il140 50 0  il140 125 0  il140 130 0  copyBit 50 149
il168 55 0  il168 60 0  il168 135 0  il168 140 0  copyBit 60 177
il196 65 0  il196 70 0  il196 145 0  il196 150 0  copyBit 70 205

il200 0 0  il200 80 0
il172 10 0  il172 90 0
il144 20 0  il144 100 0
il116 30 0  il116 110 0
il88 40 0  il88 120 0
il60 50 0  il60 130 0
il32 60 0  il32 140 0
iv 70  iv 150

in a7 0 0  in a6 10 0  in a5 20 0  in a4 30 0
in a3 40 0  in a2 50 0  in a1 60 0  in a0 70 0
in b7 80 0  in b6 90 0  in b5 100 0  in b4 110 0
in b3 120 0  in b2 130 0  in b1 140 0  in b0 150 0

out a7 0 237  out a6 10 237  out a5 20 237  out a4 30 237
out a3 40 237  out a2 50 237  out a1 60 237  out a0 70 237
out b7 80 237  out b6 90 237  out b5 100 237  out b4 110 237
out b3 120 237  out b2 130 237  out b1 140 237  out b0 150 237
