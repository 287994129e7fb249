analysis_sources += files(
  'tree-figure.c',
  'tree-parts.c',
)
