app_resources = import('gnome').compile_resources('resources', 'homologue.gresource.xml',
  source_dir: ['.', '..'],
  c_name: 'hom',
)
