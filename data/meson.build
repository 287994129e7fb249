install_subdir('examples', install_dir: package_data_dir)

# Programs that are not installed find the examples through this link in the build folder.
run_command('ln', '-sfn', meson.current_source_dir() / 'examples', meson.current_build_dir() / 'examples',
  check: true,
)
