core_sources += files(
  'annotations.c',
  'branch-search.c',
  'distance-sums.c',
  'enrichment.c',
  'group-scores.c',
  'hypergeometric.c',
  'null-models.c',
  'null-test.c',
  'silhouette.c',
  'swaps.c',
)
