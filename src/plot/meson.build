plot_sources = []
subdir('canvas')
subdir('tree')
subdir('charts')
subdir('network')
subdir('export')

plot_dep = declare_dependency(
  link_with: static_library('plot', plot_sources, dependencies: [core_dep, pangocairo_dep, tiff_dep, zlib_dep]),
  include_directories: '.',
  dependencies: [core_dep, pangocairo_dep],
)
