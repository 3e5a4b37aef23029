; Writes the sum of two bytes after them, and a 0 after that.

COPY 1    ; x y y ?
SWAP 2    ; x y ? y
SWAP 0    ; y x ? y
COPY 1    ; y x x y
SWAP 0    ; x y x y
add 2     ; x y x+y 0
