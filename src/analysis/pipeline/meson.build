analysis_sources += files(
  'adding.c',
  'analysis.c',
  'cutting.c',
  'edits.c',
  'marking.c',
  'naming.c',
  'reading.c',
  'stages.c',
  'wording.c',
)
