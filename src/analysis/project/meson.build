analysis_sources += files(
  'choices.c',
  'members.c',
  'network-members.c',
  'opening.c',
  'project.c',
)
