# Adds two bytes. Made by: pento tetromino expand examples/tetromino/add8.t
ih -11
iv 110
ih 113 4 17
iv 70
ih 73 4 6
iv 0
iv 6
iv 11
iv 17
ih 20 4 0
ih 4 4 11
ih 20 4 11
iv 0
iv 11
ih 14 8 0
iv -17
iv -17
iv -11
iv -11
iv -6
iv -6
iv -17
iv -11
iv -6
iv 0
ih 3 12 -17
ih -13 12 -6
ih 3 12 -6
iv -17
iv -6
ih -3 16 -17
iv -17
iv 0
iv 0
iv 22
iv 22
iv 22
iv 22
iv 22
ih -19 20 22
iv 11
iv 11
iv 11
ih 9 20 22
iv -28
iv -28
iv -28
iv -28
iv -28
ih -14 20 -28
iv 28
iv 28
iv 28
iv 28
iv 28
ih 18 20 28
lr 24
iv 24
iv 24
iv 24
iv 24
iv 24
sh 23
sh 21
sh 19
sh 17
sh 15
sh 13
sh 11
sh 9
sh 7
sh 5
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
iv 28
ih 31 24 -15
iv 105
iv 105
iv 105
iv 105
iv 105
iv 105
iv 105
ih 108 28 13
iv 65
iv 65
iv 65
iv 65
iv 65
iv 65
iv 65
ih 68 28 2
iv -4
iv 2
iv 7
iv 13
ih 16 28 -4
ih 0 28 7
ih 16 28 7
iv -4
iv 7
ih 10 32 -4
iv -21
iv -21
iv -15
iv -15
iv -10
iv -10
iv -21
iv -15
iv -10
iv -4
ih -1 36 -21
ih -17 36 -10
ih -1 36 -10
iv -21
iv -10
ih -7 40 -21
iv -21
iv -4
iv -4
iv 18
iv 18
iv 18
iv 18
iv 18
ih -23 44 18
iv 7
iv 7
iv 7
ih 5 44 18
iv -32
iv -32
iv -32
iv -32
iv -32
ih -18 44 -32
iv 24
iv 24
iv 24
iv 24
iv 24
ih 14 44 24
lr 20
iv 20
iv 20
iv 20
iv 20
iv 20
sh 19
sh 17
sh 15
sh 13
sh 11
sh 9
sh 7
sh 5
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
iv 24
ih 27 48 -19
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
iv 100
ih 103 52 9
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
iv 60
ih 63 52 -2
iv -8
iv -2
iv 3
iv 9
ih 12 52 -8
ih -4 52 3
ih 12 52 3
iv -8
iv 3
ih 6 56 -8
iv -25
iv -25
iv -19
iv -19
iv -14
iv -14
iv -25
iv -19
iv -14
iv -8
ih -5 60 -25
ih -21 60 -14
ih -5 60 -14
iv -25
iv -14
ih -11 64 -25
iv -25
iv -8
iv -8
iv 14
iv 14
iv 14
iv 14
iv 14
ih -27 68 14
iv 3
iv 3
iv 3
ih 1 68 14
iv -36
iv -36
iv -36
iv -36
iv -36
ih -22 68 -36
iv 20
iv 20
iv 20
iv 20
iv 20
ih 10 68 20
lr 16
iv 16
iv 16
iv 16
iv 16
iv 16
sh 15
sh 13
sh 11
sh 9
sh 7
sh 5
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
iv 20
ih 23 72 -23
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
iv 95
ih 98 76 5
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
iv 55
ih 58 76 -6
iv -12
iv -6
iv -1
iv 5
ih 8 76 -12
ih -8 76 -1
ih 8 76 -1
iv -12
iv -1
ih 2 80 -12
iv -29
iv -29
iv -23
iv -23
iv -18
iv -18
iv -29
iv -23
iv -18
iv -12
ih -9 84 -29
ih -25 84 -18
ih -9 84 -18
iv -29
iv -18
ih -15 88 -29
iv -29
iv -12
iv -12
iv 10
iv 10
iv 10
iv 10
iv 10
ih -31 92 10
iv -1
iv -1
iv -1
ih -3 92 10
iv -40
iv -40
iv -40
iv -40
iv -40
ih -26 92 -40
iv 16
iv 16
iv 16
iv 16
iv 16
ih 6 92 16
lr 12
iv 12
iv 12
iv 12
iv 12
iv 12
sh 11
sh 9
sh 7
sh 5
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
sh -43
sh -45
iv 16
ih 19 96 -27
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
iv 90
ih 93 100 1
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
iv 50
ih 53 100 -10
iv -16
iv -10
iv -5
iv 1
ih 4 100 -16
ih -12 100 -5
ih 4 100 -5
iv -16
iv -5
ih -2 104 -16
iv -33
iv -33
iv -27
iv -27
iv -22
iv -22
iv -33
iv -27
iv -22
iv -16
ih -13 108 -33
ih -29 108 -22
ih -13 108 -22
iv -33
iv -22
ih -19 112 -33
iv -33
iv -16
iv -16
iv 6
iv 6
iv 6
iv 6
iv 6
ih -35 116 6
iv -5
iv -5
iv -5
ih -7 116 6
iv -44
iv -44
iv -44
iv -44
iv -44
ih -30 116 -44
iv 12
iv 12
iv 12
iv 12
iv 12
ih 2 116 12
lr 8
iv 8
iv 8
iv 8
iv 8
iv 8
sh 7
sh 5
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
sh -43
sh -45
sh -47
sh -49
iv 12
ih 15 120 -31
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
iv 85
ih 88 124 -3
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
iv 45
ih 48 124 -14
iv -20
iv -14
iv -9
iv -3
ih 0 124 -20
ih -16 124 -9
ih 0 124 -9
iv -20
iv -9
ih -6 128 -20
iv -37
iv -37
iv -31
iv -31
iv -26
iv -26
iv -37
iv -31
iv -26
iv -20
ih -17 132 -37
ih -33 132 -26
ih -17 132 -26
iv -37
iv -26
ih -23 136 -37
iv -37
iv -20
iv -20
iv 2
iv 2
iv 2
iv 2
iv 2
ih -39 140 2
iv -9
iv -9
iv -9
ih -11 140 2
iv -48
iv -48
iv -48
iv -48
iv -48
ih -34 140 -48
iv 8
iv 8
iv 8
iv 8
iv 8
ih -2 140 8
lr 4
iv 4
iv 4
iv 4
iv 4
iv 4
sh 3
sh 1
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
sh -43
sh -45
sh -47
sh -49
sh -51
sh -53
iv 8
ih 11 144 -35
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
iv 80
ih 83 148 -7
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
iv 40
ih 43 148 -18
iv -24
iv -18
iv -13
iv -7
ih -4 148 -24
ih -20 148 -13
ih -4 148 -13
iv -24
iv -13
ih -10 152 -24
iv -41
iv -41
iv -35
iv -35
iv -30
iv -30
iv -41
iv -35
iv -30
iv -24
ih -21 156 -41
ih -37 156 -30
ih -21 156 -30
iv -41
iv -30
ih -27 160 -41
iv -41
iv -24
iv -24
iv -2
iv -2
iv -2
iv -2
iv -2
ih -43 164 -2
iv -13
iv -13
iv -13
ih -15 164 -2
iv -52
iv -52
iv -52
iv -52
iv -52
ih -38 164 -52
iv 4
iv 4
iv 4
iv 4
iv 4
ih -6 164 4
lr 0
iv 0
iv 0
iv 0
iv 0
iv 0
sh -1
sh -3
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
sh -43
sh -45
sh -47
sh -49
sh -51
sh -53
sh -55
sh -57
iv 4
ih 7 168 -39
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
iv 75
ih 78 172 -11
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
iv 35
ih 38 172 -22
iv -28
iv -22
iv -17
iv -11
ih -8 172 -28
ih -24 172 -17
ih -8 172 -17
iv -28
iv -17
ih -14 176 -28
iv -45
iv -45
iv -39
iv -39
iv -34
iv -34
iv -45
iv -39
iv -34
iv -28
ih -25 180 -45
ih -41 180 -34
ih -25 180 -34
iv -45
iv -34
ih -31 184 -45
iv -45
iv -28
iv -28
iv -6
iv -6
iv -6
iv -6
iv -6
ih -47 188 -6
iv -17
iv -17
iv -17
ih -19 188 -6
iv -56
iv -56
iv -56
iv -56
iv -56
ih -42 188 -56
iv 0
iv 0
iv 0
iv 0
iv 0
ih -10 188 0
lr -4
iv -4
iv -4
iv -4
iv -4
iv -4
sh -5
sh -7
sh -9
sh -11
sh -13
sh -15
sh -17
sh -19
sh -21
sh -23
sh -25
sh -27
sh -29
sh -31
sh -33
sh -35
sh -37
sh -39
sh -41
sh -43
sh -45
sh -47
sh -49
sh -51
sh -53
sh -55
sh -57
sh -59
sh -61
iv 0
ih 3 192 -43
iv -43
iv -60
ih -40 196 -60
in a7 35 -1
in a6 40 -1
in a5 45 -1
in a4 50 -1
in a3 55 -1
in a2 60 -1
in a1 65 -1
in a0 70 -1
in b7 75 -1
in b6 80 -1
in b5 85 -1
in b4 90 -1
in b3 95 -1
in b2 100 -1
in b1 105 -1
in b0 110 -1
out s8 -60 195
out s7 -56 187
out s6 -52 163
out s5 -48 139
out s4 -44 115
out s3 -40 91
out s2 -36 67
out s1 -32 43
out s0 -28 19
