io_sources = []
subdir('stream')
subdir('graph')
subdir('table')
subdir('annotation')
subdir('load')

io_dep = declare_dependency(
  link_with: static_library(
    'io',
    io_sources,
    dependencies: [core_dep, xml_dep, zlib_dep, zip_dep, archive_dep, jansson_dep, freexl_dep],
  ),
  include_directories: '.',
  dependencies: [core_dep],
)
