analysis_sources += files('cluster-graph.c', 'homologues.c', 'tables.c', 'trust-columns.c')
