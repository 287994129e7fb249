app_sources += files(
  'trust.c',
  'window-command.c',
  'window-editing.c',
  'window-files.c',
  'window-help.c',
  'window-import.c',
  'window-notification.c',
  'window-parts.c',
  'window-problems.c',
  'window-saving.c',
  'window-view.c',
  'window.c',
)
