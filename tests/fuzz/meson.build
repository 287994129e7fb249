# See fuzz.h. Each target is listed with the library that it calls.
fuzz_targets = {
  'gaf': io_dep,
  'gexf': io_dep,
  'gml': io_dep,
  'gmt': io_dep,
  'graphml': io_dep,
  'input': io_dep,
  'json': io_dep,
  'node-table': io_dep,
  'obo': io_dep,
  'pajek': io_dep,
  'partition': io_dep,
  'project': analysis_dep,
  'sif': io_dep,
  'table': io_dep,
  'workbook': io_dep,
  'xgmml': io_dep,
  'xls': io_dep,
}

fuzz_frame = static_library('fuzz-frame', 'fuzz.c', dependencies: core_dep)
fuzz_replay = static_library('fuzz-replay', 'replay.c', dependencies: core_dep)

foreach name, library : fuzz_targets
  if get_option('fuzzers')
    executable('fuzz-' + name, name + '.c',
      dependencies: library,
      link_with: fuzz_frame,
      link_args: '-fsanitize=fuzzer',
    )
  endif
  replay_dep = declare_dependency(link_whole: [fuzz_frame, fuzz_replay], dependencies: library)
  c_tests += [['fuzz', name, files(name + '.c'), replay_dep]]
endforeach
