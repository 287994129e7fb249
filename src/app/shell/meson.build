app_sources += files(
  'actions.c',
  'window-parts.c',
  'window.c',
)
