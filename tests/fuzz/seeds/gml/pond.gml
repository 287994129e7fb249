# a comment
Creator "hand"
graph [
  node [ id 0 label "Frog &amp; toad &#233;" tag "a" tag "b" size NAN graphics [ x 1.5 ] more [ a 1 ] ]
  node [ id 1 label "Two
lines" name "x" tag "_networkx_list_start" ]
  edge [ source 1 target 0 weight 2.5 directed 0 ]
  edge [ source 1 target 7 ]
  directed 1
]
graph [ ]
