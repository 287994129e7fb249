plot_sources += files('diagram.c', 'network-scene.c', 'ordering.c', 'painting.c', 'placement.c')
