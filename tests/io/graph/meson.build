c_tests += [
  ['io', 'graphml', files('test-graphml.c', 'cases.c'), io_dep],
  ['io', 'dialects', files('test-dialects.c', 'cases.c'), io_dep],
  ['io', 'network-formats', files('test-network-formats.c', 'cases.c'), io_dep],
]
