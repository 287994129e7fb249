app_sources += files(
  'cluster-list.c',
  'cluster-model.c',
  'cluster-row.c',
  'cut-bar.c',
  'notes-button.c',
  'search-bar.c',
  'settings/field-row.c',
  'settings/fields.c',
  'settings/side-pane.c',
  'settings/value-list.c',
  'settings/value-picker.c',
  'start-lists.c',
)
