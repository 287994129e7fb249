analysis_sources += files(
  'enriching.c',
  'fingerprint.c',
  'groupings.c',
  'sentences.c',
  'shards.c',
  'statistics-figures.c',
  'test-result.c',
  'test-tables.c',
  'testing.c',
)
