c_tests += [['core', 'base', files('test-base.c'), core_dep]]
