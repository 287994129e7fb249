app_sources += files(
  'attribute-picker.c',
  'cut-guide.c',
  'inspector.c',
  'cross-table-dialog.c',
  'portrait-view.c',
  'prediction-dialog.c',
  'share-bar.c',
  'trust.c',
)
