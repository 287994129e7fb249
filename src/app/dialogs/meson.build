app_sources += files(
  'id-list-dialog.c',
  'name-dialog.c',
  'export-actions.c',
  'export-dialog.c',
  'exporter.c',
  'figure-form.c',
  'figure-preview.c',
  'figure-source.c',
)
