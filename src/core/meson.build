core_sources = []
subdir('base')
subdir('network')
subdir('cluster')
subdir('stats')
subdir('layers')
subdir('predict')

core_dep = declare_dependency(
  link_with: static_library('core', core_sources,
    c_args: get_option('b_sanitize') in ['none', ''] ? [] : ['-DHOM_SANITIZED'],
    dependencies: [gio_dep, math_dep, dependency('dl')],
  ),
  include_directories: '.',
  dependencies: [gio_dep, math_dep],
)
