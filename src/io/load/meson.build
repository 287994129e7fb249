io_sources += files(
  'data-file.c',
  'id-list.c',
  'load.c',
)
