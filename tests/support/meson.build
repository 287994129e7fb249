support_dep = declare_dependency(
  link_with: static_library('support', 'scratch.c', include_directories: '..', dependencies: core_dep),
  include_directories: '..',
  dependencies: core_dep,
)
