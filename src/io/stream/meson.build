io_sources += files(
  'archive-writer.c',
  'archive.c',
  'decoder.c',
  'foreign.c',
  'input.c',
  'leftovers.c',
  'origin.c',
  'output.c',
  'source.c',
  'unpacked.c',
  'xml-repair.c',
  'xml.c',
)
