io_sources += files('by-position.c', 'data-file.c', 'id-list.c', 'idle-choices.c', 'load.c', 'readings.c')
