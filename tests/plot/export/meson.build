c_tests += [['export', 'print', files('test-print.c'), plot_dep]]
