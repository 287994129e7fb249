core_sources += files(
  'cohesion.c',
  'contrast.c',
  'cut-curve.c',
  'overlap.c',
  'prediction.c',
  'sample.c',
  'stability.c',
  'vote.c',
  'weak-points.c',
)
