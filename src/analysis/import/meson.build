analysis_sources += files(
  'preview.c',
  'roles.c',
  'typing.c',
)
