core_sources += files(
  'adjacency.c',
  'attribute-builder.c',
  'attribute.c',
  'condition.c',
  'guess.c',
  'labelling.c',
  'network-builder.c',
  'network.c',
  'rows.c',
  'terms.c',
  'vector-notes.c',
  'vectors.c',
)
