Writes each input byte less one as two decimal digits; assembled into drops it is the file beside this
Cells: number countdown flag zero tens ones

,[-
  >++++++++++<
  [ - >- >>>>+<<<<                     count one off
    >+<[>-]>[-< ++++++++++ >>>+ >[-] <<]<<   after ten of them carry
  <]
  >[-]++++++[->>>++++++++>++++++++<<<<]  make them characters
  >>>.[-]>.[-]<<<<<
,]
