io_sources += files(
  'facts.c',
  'join-report.c',
  'join.c',
  'label-table.c',
  'node-table.c',
)
