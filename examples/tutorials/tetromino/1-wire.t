# main.t
iv 0
iv 0

in a 0 -1
out top 0 7
