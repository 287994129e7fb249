core_sources += files(
  'error.c',
  'memory.c',
  'names.c',
  'notes.c',
  'pair-set.c',
  'parallel.c',
  'path.c',
  'random.c',
  'sparse.c',
  'system.c',
  'text.c',
  'work.c',
)
