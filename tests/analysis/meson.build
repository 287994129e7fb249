
c_tests += [['analysis', 'pipeline', files('test-pipeline.c'), analysis_dep]]
