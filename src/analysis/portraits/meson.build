analysis_sources += files(
  'evidence.c',
  'group.c',
  'inspection.c',
  'make-up.c',
  'node.c',
  'overview.c',
  'portrait.c',
  'prediction-portraits.c',
  'sitting.c',
)
