app_sources += files(
  'id-list-dialog.c',
  'name-dialog.c',
)
