c_tests += [['core', 'layers', files('test-layers.c'), core_dep]]
