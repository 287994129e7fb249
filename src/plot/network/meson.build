plot_sources += files('diagram.c', 'links.c', 'network-scene.c', 'ordering.c', 'painting.c', 'placement.c')
