; The Fibonacci numbers that fit a byte, worked out by five piles of pieces.
;
;     pento run fibonacci.mc
;
; Each name is a program in the folder mc or a structure in ts, and its number is the first byte that it works on.
; There are no constants, so the first 1 is made from a 0.

NOT 1     ; FF
DOUBLE 1  ; FE
NOT 1     ; 01

next 0  next 1  next 2  next 3  next 4   next 5
next 6  next 7  next 8  next 9  next 10  next 11
