plot_sources += files()
