analysis_sources += files('draft.c', 'folder.c', 'inputs.c', 'methods.c', 'report.c', 'web-page.c')
