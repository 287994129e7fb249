cli_sources = files(
  'commands/clusters.c',
  'commands/info.c',
  'commands/save.c',
  'commands/tree.c',
  'commands/vectors.c',
  'console.c',
  'help.c',
  'invocation.c',
  'main.c',
)

homologue_cli = executable('homologue-cli', cli_sources, dependencies: analysis_dep, install: true)
