core_sources += files(
  'cut.c',
  'linkage.c',
  'pairwise.c',
  'tree.c',
  'twins.c',
)
