analysis_sources += files('cluster-diagram.c', 'layer-diagram.c', 'layering.c', 'network-figure.c')
