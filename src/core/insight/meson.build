core_sources += files('contrast.c')
