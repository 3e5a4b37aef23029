Draws Sierpinski's triangle by adding up Pascal's triangle in plain Brainfuck

An odd number is stored as 128 so that two of them wrap round to 0
Cell 0 counts the lines and cells 1 to 3 are scratch
From cell 8 each number has four cells: a marker; its value; two for scratch

++++[>++++<-]>[<+>-]                        sixteen lines
>>>>>>>+>>++++++++[<++++++++++++++++>-]     the first has one odd number
<<<<<<<<<<
[-
  [->+>+<<]>>[-<<+>>]                       indent by the lines that are left
  ++++[>++++++++<-]<[->>.<<]>>[-]
  >>>>>
  [                                         print each number
    >>++++[>++++++++<-]                       as a space
    <[->+<]>[[-<+>]>+++<]>.                   or if it is odd as a hash
    [-]<++++[>++++++++<-]>.[-]>               and a space after it
  ]
  ++++++++++.---------                      a line feed that leaves a new marker
  [<<<[->+>>>+<<<<]>[-<+>]<<]               add each number to the one on its right
  <<<<
]
