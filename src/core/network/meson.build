core_sources += files(
  'attribute-builder.c',
  'attribute.c',
  'network-builder.c',
  'network.c',
  'terms.c',
)
