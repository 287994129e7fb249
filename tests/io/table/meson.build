c_tests += [['io', 'long-table', files('test-long-table.c'), io_dep]]
