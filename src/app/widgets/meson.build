app_sources += files(
  'file-chooser.c',
  'scene-view-input.c',
  'scene-view-spans.c',
  'scene-view.c',
)
