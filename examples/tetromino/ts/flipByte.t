# Inverts eight bits, and gives each a spare column. It is nine rows high.

flip 0 0  flip 10 0  flip 20 0  flip 30 0
flip 40 0  flip 50 0  flip 60 0  flip 70 0
