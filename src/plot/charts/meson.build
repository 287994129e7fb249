plot_sources += files(
  'cut-chart.c',
  'enrichment-brackets.c',
  'make-up-chart.c',
  'null-scene.c',
  'numbers.c',
  'silhouette-drawing.c',
  'silhouette-layout.c',
  'silhouette-scene.c',
  'terms-scene.c',
)
