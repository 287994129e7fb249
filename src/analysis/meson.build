analysis_sources = files('program.c')
subdir('settings')
subdir('pipeline')
subdir('tables')
subdir('import')
subdir('results')
subdir('figures')
subdir('commands')
subdir('project')
subdir('report')
subdir('portraits')

analysis_dep = declare_dependency(
  link_with: static_library('analysis', analysis_sources, dependencies: [config_dep, io_dep, plot_dep, jansson_dep]),
  include_directories: '.',
  dependencies: [config_dep, io_dep, plot_dep, jansson_dep],
)
