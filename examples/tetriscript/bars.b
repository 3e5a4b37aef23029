Draws a bar for each digit of its input and so works as a function from other languages

Try:  echo 31415926 | pento run on this file

,[
  ----------[                               unless it is a line feed
    >++++++[<------>-]<--                   make the digit a number
    >+++++[>+++++++<-]<                     put a hash two cells along
    [->>.<<]                                print it that many times
    >>[-]++++++++++.[-]<<                   and end the line
  ]
  ,
]
