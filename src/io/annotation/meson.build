io_sources += files(
  'facts.c',
  'gaf.c',
  'gmt.c',
  'join-report.c',
  'join.c',
  'label-table.c',
  'lines.c',
  'node-table.c',
  'obo.c',
  'term-table.c',
  'wide-labels.c',
)
