analysis_sources += files(
  'analysis.c',
  'cluster-graph.c',
  'cutting.c',
  'edits.c',
  'examples.c',
  'reading.c',
  'stages.c',
  'tables.c',
  'wording.c',
)
