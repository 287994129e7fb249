analysis_sources += files('advice.c', 'figures.c')
