core_sources += files(
  'cut.c',
  'tree.c',
)
