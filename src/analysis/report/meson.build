analysis_sources += files('checksum.c', 'draft.c', 'folder.c', 'inputs.c', 'methods.c', 'report.c', 'web-page.c')
