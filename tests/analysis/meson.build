
c_tests += [['analysis', 'pipeline', files('test-pipeline.c'), analysis_dep]]
c_tests += [['analysis', 'figure-layout', files('test-figure-layout.c'), analysis_dep]]
c_tests += [['analysis', 'kept-results', files('test-kept-results.c'), analysis_dep]]
c_tests += [['analysis', 'sharing', files('test-sharing.c'), analysis_dep]]
c_tests += [['analysis', 'import', files('test-import.c'), analysis_dep]]
c_tests += [['analysis', 'blocks', files('test-blocks.c'), analysis_dep]]
