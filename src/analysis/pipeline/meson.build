analysis_sources += files(
  'adding.c',
  'analysis.c',
  'cutting.c',
  'edits.c',
  'marking.c',
  'naming.c',
  'reading.c',
  'rereading.c',
  'selection.c',
  'sources.c',
  'stages.c',
  'wording.c',
)
