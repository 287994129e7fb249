io_sources += files(
  'load.c',
)
