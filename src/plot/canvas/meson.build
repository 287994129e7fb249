plot_sources += files(
  'axis.c',
  'canvas.c',
  'cells.c',
  'colour.c',
  'legend.c',
  'marks.c',
  'scene.c',
  'shaper.c',
  'svg.c',
  'text.c',
  'theme.c',
)
