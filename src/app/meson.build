app_sources = []
subdir('fields')
subdir('model')
subdir('widgets')
subdir('pages')
subdir('panes')
subdir('dialogs')
subdir('shell')

# Linked whole, because nothing calls the code that registers the resources.
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, app_resources, dependencies: [analysis_dep, gtk_dep, adwaita_dep]),
  include_directories: '.',
  dependencies: [analysis_dep, gtk_dep, adwaita_dep],
)

homologue = executable('homologue', 'main.c', dependencies: app_dep, install: true)
