# Pieces that stop on the way down and slide sideways reach places that a plain drop cannot.

# A roof on a post.
iv 0  ih 2

# Down to row 1, then left until the post is in the way.
o 8 1 -5

# Down to row 3, then left under the roof and over the square.
zh 8 3 -5

# Any number of moves may follow: across the roof, down beyond it, and back.
tu -4 9 9 0 -5

# A descent that meets the floor does not lock the piece, which still slides.
jl -6 -3 5
ld -8 3 5
sv 9 2 0
