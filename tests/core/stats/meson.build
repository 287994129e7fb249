foreach name : ['enrichment', 'hypergeometric', 'null-models', 'silhouette']
  c_tests += [['core', name, files('test-@0@.c'.format(name), 'random-network.c'), core_dep]]
endforeach
c_tests += [
  ['stats', 'cuts', files('test-cuts.c', '../cluster/clouds.c'), core_dep],
  ['stats', 'resampling', files('test-resampling.c'), made_up_tree_dep],
]
