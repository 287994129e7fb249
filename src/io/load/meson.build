io_sources += files('data-file.c', 'id-list.c', 'idle-choices.c', 'load.c', 'readings.c')
