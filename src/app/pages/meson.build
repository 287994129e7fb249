app_sources += files(
  'page.c',
  'tree-page-actions.c',
  'tree-page-input.c',
  'tree-page-menu.c',
  'tree-page-offers.c',
  'tree-page.c',
)
