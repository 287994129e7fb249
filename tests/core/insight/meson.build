c_tests += [
  ['insight', 'cuts', files('test-cuts.c', '../cluster/clouds.c'), core_dep],
  ['insight', 'resampling', files('test-resampling.c'), made_up_tree_dep],
]
