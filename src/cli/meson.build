cli_sources = files(
  'commands/clusters.c',
  'commands/compare.c',
  'commands/enrich.c',
  'commands/figure.c',
  'commands/info.c',
  'commands/layers.c',
  'commands/merge.c',
  'commands/predict.c',
  'commands/report.c',
  'commands/save.c',
  'commands/similar.c',
  'commands/test.c',
  'commands/tree.c',
  'commands/vectors.c',
  'console.c',
  'destination.c',
  'help.c',
  'invocation.c',
  'main.c',
)

homologue_cli = executable('homologue-cli', cli_sources, dependencies: analysis_dep, install: true)
