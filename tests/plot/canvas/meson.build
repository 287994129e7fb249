c_tests += [
  ['canvas', 'text', files('test-text.c', 'sheet.c'), plot_dep],
  ['canvas', 'keys', files('test-keys.c', 'sheet.c'), plot_dep],
  ['canvas', 'cells', files('test-cells.c', 'sheet.c'), plot_dep],
]
