c_tests += [
  ['cluster', 'cut', files('test-cut.c'), core_dep],
  ['cluster', 'linkage', files('test-linkage.c', 'clouds.c'), core_dep],
  ['cluster', 'nearest', files('test-nearest.c', 'clouds.c'), core_dep],
]
