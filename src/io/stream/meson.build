io_sources += files(
  'archive-writer.c',
  'archive.c',
  'decoder.c',
  'input.c',
  'leftovers.c',
  'output.c',
  'source.c',
  'xml-repair.c',
  'xml.c',
)
