foreach name : ['enrichment', 'hypergeometric', 'null-models', 'silhouette']
  c_tests += [['core', name, files('test-@0@.c'.format(name), 'random-network.c'), core_dep]]
endforeach
