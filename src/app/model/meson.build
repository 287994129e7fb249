app_sources += files(
  'document-computing.c',
  'document-saving.c',
  'document.c',
  'exploring.c',
  'history.c',
  'jobs.c',
  'observers.c',
  'preferences.c',
  'recovery.c',
  'search.c',
  'selection.c',
  'survey.c',
)
