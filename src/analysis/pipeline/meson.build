analysis_sources += files(
  'analysis.c',
  'cutting.c',
  'edits.c',
  'reading.c',
  'stages.c',
  'wording.c',
)
