analysis_sources += files(
  'adding.c',
  'analysis.c',
  'cutting.c',
  'edits.c',
  'groupings.c',
  'marking.c',
  'naming.c',
  'reading.c',
  'rereading.c',
  'sources.c',
  'stages.c',
  'wording.c',
)
