c_tests += [
  ['tree', 'heatmap', files('test-heatmap.c'), made_up_tree_dep],
  ['tree', 'scene', files('test-scene.c'), made_up_tree_dep],
  ['tree', 'spread', files('test-spread.c'), plot_dep],
  ['tree', 'strip', files('test-strip.c'), plot_dep],
]
