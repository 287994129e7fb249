app_sources += files('field-row.c', 'fields.c', 'value-list.c', 'value-picker.c')
