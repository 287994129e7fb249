project('homologue', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.62',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=release'],
)

application_id = 'org.homologue.Homologue'
prefix = get_option('prefix')
package_data_dir = get_option('datadir') / meson.project_name()
cc = meson.get_compiler('c')
i18n = import('i18n')

config = configuration_data()
config.set_quoted('HOM_APPLICATION_ID', application_id)
config.set_quoted('HOM_VERSION', meson.project_version())
config.set_quoted('HOM_PREFIX', prefix)
config.set_quoted('HOM_LOCALE_DIR', get_option('localedir'))
config.set_quoted('HOM_DATA_DIR', package_data_dir)
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DG_LOG_DOMAIN="Homologue"',
  # The oldest libraries supported. Pinning both ends lets the same code build cleanly on newer ones.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    # Fused multiply-adds would make results differ in the last bit between processors.
    '-ffp-contract=off',
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    # Callbacks have the parameters that their caller dictates, and tables leave fields at zero.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

config_dep = declare_dependency(include_directories: include_directories('.'))
math_dep = cc.find_library('m', required: false)
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
xml_dep = dependency('libxml-2.0', include_type: 'system')
zlib_dep = dependency('zlib', include_type: 'system')
zip_dep = dependency('libzip', include_type: 'system')
archive_dep = dependency('libarchive', version: '>= 3.4', include_type: 'system')
freexl_dep = dependency('freexl', version: '>= 1.0.6', include_type: 'system')
pangocairo_dep = dependency('pangocairo', include_type: 'system')
tiff_dep = dependency('libtiff-4', include_type: 'system')
jansson_dep = dependency('jansson', version: '>= 2.11', include_type: 'system')
if get_option('gui')
  gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
  adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
endif

# Each folder sees only the headers of those that it depends on:
#   cli, app -> analysis -> io, plot -> core
subdir('src/core')
subdir('src/io')
subdir('src/plot')
subdir('src/analysis')
subdir('src/cli')
if get_option('gui')
  subdir('resources')
  subdir('src/app')
endif

subdir('data')
subdir('docs')
subdir('po')

if get_option('tests')
  subdir('tests')
endif
