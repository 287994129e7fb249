if get_option('gui') and find_program('cmark-gfm', required: false).found()
  custom_target('manual',
    output: 'manual',
    depfile: 'manual.d',
    command: [find_program('../build-aux/make-manual'), meson.current_source_dir(), '@OUTPUT@', '@DEPFILE@'],
    install: true,
    install_dir: package_data_dir,
  )
elif get_option('gui')
  warning('Without cmark-gfm there will be no manual for F1 to open.')
endif
