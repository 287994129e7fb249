core_sources = []
subdir('base')
subdir('network')
subdir('cluster')
subdir('stats')
subdir('layers')
subdir('insight')

core_dep = declare_dependency(
  link_with: static_library('core', core_sources, dependencies: [gio_dep, math_dep]),
  include_directories: '.',
  dependencies: [gio_dep, math_dep],
)
