support_dep = declare_dependency(
  link_with: static_library('support', 'scratch.c', include_directories: '..', dependencies: core_dep),
  include_directories: '..',
  dependencies: core_dep,
)

made_up_tree_dep = declare_dependency(
  link_with: static_library('made-up-tree', 'made-up-tree.c', include_directories: '..', dependencies: plot_dep),
  include_directories: '..',
  dependencies: plot_dep,
)

shared_module('interrupter', 'interrupter.c', dependencies: dependency('dl'), override_options: ['b_sanitize=none'])
