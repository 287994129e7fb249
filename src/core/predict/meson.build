core_sources += files('prediction.c', 'vote.c')
