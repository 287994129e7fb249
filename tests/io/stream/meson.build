c_tests += [['io', 'stream', files('test-stream.c'), io_dep]]
