plot_sources += files(
  'enrichment-brackets.c',
  'null-scene.c',
  'numbers.c',
  'silhouette-scene.c',
  'terms-scene.c',
)
