c_tests += [['plot', 'numbers', files('test-numbers.c'), plot_dep]]
