documents_dep = declare_dependency(
  link_with: static_library('documents', 'documents.c', dependencies: [support_dep, app_dep.partial_dependency(compile_args: true, includes: true)]),
  dependencies: app_dep,
)

foreach name : ['document', 'exploring', 'jobs', 'preferences', 'results', 'search']
  c_tests += [['app', name, files('model/test-@0@.c'.format(name)), documents_dep]]
endforeach

wrapped = ['-Wl,--wrap=hom_file_chooser_open', '-Wl,--wrap=hom_file_chooser_save']
if get_option('b_sanitize').contains('address')
  wrapped += '-Wl,--wrap=gdk_clipboard_read_text_async'
endif

# It needs a display, so tests/gui/test_random_actions.py runs it.
executable('test-window', 'test-window.c', 'layout.c', 'monkey.c',
  dependencies: [support_dep, documents_dep],
  link_args: wrapped,
)

# For tests/support/desktop.py.
shared_module('widget-bounds', '../support/widget-bounds.c',
  name_prefix: '',
  dependencies: gtk_dep,
  build_by_default: gtk_dep.version().version_compare('>= 4.10'),
)
