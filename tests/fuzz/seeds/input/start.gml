# c
Version 1 graph [