c_tests += [['plot', 'network', files('test-network.c', '../canvas/sheet.c'), plot_dep]]
