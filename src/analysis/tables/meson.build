analysis_sources += files('cluster-graph.c', 'tables.c', 'trust-columns.c')
