install_subdir('examples', install_dir: package_data_dir)
install_data('slurm/homologue-test.sbatch', install_dir: package_data_dir)

# Programs that are not installed find the examples through this link in the build folder.
run_command('ln', '-sfn', meson.current_source_dir() / 'examples', meson.current_build_dir() / 'examples',
  check: true,
)

datadir = get_option('datadir')
completions_dir = datadir / 'bash-completion/completions'

custom_target('homologue-cli.1',
  output: 'homologue-cli.1',
  command: [find_program('../build-aux/make-man-page'), homologue_cli, '@OUTPUT@'],
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
install_data('homologue-cli.bash', rename: 'homologue-cli', install_dir: completions_dir)

if not get_option('gui')
  subdir_done()
endif

install_man('homologue.1')
install_symlink('homologue', pointing_to: 'homologue-cli', install_dir: completions_dir)
install_data('../resources/icons' / application_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(application_id + '.mime.xml', rename: application_id + '.xml', install_dir: datadir / 'mime/packages')

foreach file : [['.desktop', 'desktop', 'applications'], ['.metainfo.xml', 'xml', 'metainfo']]
  i18n.merge_file(
    input: application_id + file[0] + '.in',
    output: application_id + file[0],
    type: file[1],
    po_dir: '../po',
    install: true,
    install_dir: datadir / file[2],
  )
endforeach

meson.add_install_script('../build-aux/refresh-desktop', prefix / datadir)
