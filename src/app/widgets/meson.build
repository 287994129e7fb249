app_sources += files(
  'accessibility.c',
  'banner.c',
  'building.c',
  'choice.c',
  'file-chooser.c',
  'progress-pill.c',
  'scene-view-input.c',
  'scene-view-spans.c',
  'scene-view.c',
  'upright-bin.c',
  'value-entry.c',
  'wrapping-pair.c',
)
