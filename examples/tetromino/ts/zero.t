# Makes a bit 0: first 1, whatever it was, and then one row lower.

iv 0  ih 3 5 0
il3 0 0

in a 0 0
out zero 0 8
