plot_sources += files('export.c', 'page-setup.c', 'print.c', 'raster.c')
