io_sources += files(
  'draft.c',
  'gexf.c',
  'gml.c',
  'graph-format.c',
  'graphml-writer.c',
  'graphml.c',
  'keys.c',
  'newick.c',
  'pajek.c',
  'readable-names.c',
  'sif.c',
  'words.c',
)
