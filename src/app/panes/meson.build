app_sources += files(
  'cluster-list.c',
  'cluster-model.c',
  'cluster-row.c',
  'cut-bar.c',
  'cut-guide.c',
  'inspector.c',
  'notes-button.c',
  'search-bar.c',
  'side-pane.c',
  'start-lists.c',
)
