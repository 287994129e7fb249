analysis_sources += files(
  'advice.c',
  'figures.c',
  'network/cluster-diagram.c',
  'network/layer-diagram.c',
  'network/network-figure.c',
  'test-figures.c',
  'tree/picture-parts.c',
  'tree/tree-figure.c',
  'tree/tree-parts.c',
)
