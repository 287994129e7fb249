analysis_sources += files(
  'auto-cut.c',
  'comparison.c',
  'homologues.c',
  'pinned.c',
  'predictions.c',
  'stored.c',
  'support.c',
)
