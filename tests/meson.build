# The folders mirror src/. Each adds its C tests to `c_tests`, as [suite, name, sources, dependencies].
subdir('support')

c_tests = []
subdir('core/base')
subdir('core/cluster')
subdir('core/stats')
subdir('core/layers')
subdir('io/stream')
subdir('io/graph')
subdir('io/table')
subdir('plot/canvas')
subdir('plot/tree')
subdir('plot/charts')
subdir('plot/network')
subdir('plot/export')
subdir('analysis')
if get_option('gui')
  subdir('app')
endif
subdir('fuzz')
subdir('bench')

test_environment = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
})

foreach entry : c_tests
  program = executable('test-@0@-@1@'.format(entry[0], entry[1]), entry[2],
    dependencies: [support_dep, entry[3]],
  )
  test(entry[1], program, suite: entry[0], protocol: 'tap', env: test_environment, timeout: 300)
endforeach
