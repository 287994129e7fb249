core_sources += files(
  'error.c',
  'names.c',
  'notes.c',
  'parallel.c',
  'path.c',
  'random.c',
  'sparse.c',
  'text.c',
  'work.c',
)
