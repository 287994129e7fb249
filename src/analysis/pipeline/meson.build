analysis_sources += files(
  'analysis.c',
  'cluster-graph.c',
  'cutting.c',
  'edits.c',
  'reading.c',
  'examples.c',
  'stages.c',
  'tables.c',
  'wording.c',
)
