analysis_sources += files('layering.c')
