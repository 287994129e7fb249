app_sources += files(
  'document-computing.c',
  'document.c',
  'history.c',
  'jobs.c',
  'observers.c',
  'selection.c',
)
