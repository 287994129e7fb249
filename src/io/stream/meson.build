io_sources += files(
  'archive-writer.c',
  'archive.c',
  'decoder.c',
  'gunzip.c',
  'input.c',
  'leftovers.c',
  'output.c',
  'xml-repair.c',
  'xml.c',
)
