core_sources += files(
  'error.c',
  'names.c',
  'notes.c',
  'parallel.c',
  'random.c',
  'sparse.c',
  'text.c',
  'work.c',
)
