analysis_sources += files('cluster-graph.c', 'homologues.c', 'row-columns.c', 'tables.c')
