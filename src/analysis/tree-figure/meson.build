analysis_sources += files(
  'picture-parts.c',
  'tree-figure.c',
  'tree-parts.c',
)
