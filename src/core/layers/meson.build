core_sources += files('layers.c')
