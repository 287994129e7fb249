c_tests += [['plot', 'network', files('test-network.c'), plot_dep]]
