io_sources += files('sheet-writer.c', 'table-writer.c')
