# find_package(Nerode) offers:
#
#   nerode_add_plugin()   see Plugin.cmake, and PluginFolder.cmake for one with many kinds
#   Nerode::checkers      the library that plugins are written with
#   Nerode::nerode        the program, for a plugin's tests
#   Nerode_PLUGIN_DIR     the folder whose plugins the program always loads
#
# All paths are relative to this file, so an installation may be moved.
if(CMAKE_VERSION VERSION_LESS 3.25)
  set(Nerode_FOUND FALSE)
  set(Nerode_NOT_FOUND_MESSAGE "Nerode needs CMake 3.25 or later.")
  return()
endif()
cmake_policy(VERSION 3.25)

include(CMakeFindDependencyMacro)
find_dependency(PkgConfig)
# The library does not use it, but a released plugin may count on getting it from here.
find_dependency(pugixml)
pkg_check_modules(nerode_utf8proc REQUIRED QUIET IMPORTED_TARGET libutf8proc)
pkg_check_modules(nerode_yaml REQUIRED QUIET IMPORTED_TARGET yaml-0.1)
include(${CMAKE_CURRENT_LIST_DIR}/Protobuf.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Plugin.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/PluginFolder.cmake)

block(PROPAGATE Nerode_PLUGIN_DIR)
  file(REAL_PATH ${CMAKE_CURRENT_LIST_DIR} here)
  cmake_path(SET prefix NORMALIZE ${here}/../../..)
  set(home ${prefix}lib/nerode)
  set(Nerode_PLUGIN_DIR ${home}/plugins)
  set_property(GLOBAL PROPERTY NERODE_INCLUDE_DIR ${prefix}include/nerode)

  if(NOT TARGET Nerode::checkers)
    add_executable(Nerode::nerode IMPORTED)
    set_target_properties(Nerode::nerode PROPERTIES IMPORTED_LOCATION ${home}/nerode)

    add_library(Nerode::schemas STATIC IMPORTED)
    set_target_properties(Nerode::schemas PROPERTIES IMPORTED_LOCATION ${home}/sdk/libnerode_schemas_lite.a)
    target_include_directories(Nerode::schemas INTERFACE ${prefix}include/nerode)
    target_compile_features(Nerode::schemas INTERFACE cxx_std_20)
    target_link_libraries(Nerode::schemas INTERFACE protobuf::libprotobuf-lite)

    add_library(Nerode::checkers STATIC IMPORTED)
    set_target_properties(Nerode::checkers PROPERTIES IMPORTED_LOCATION ${home}/sdk/libnerode_checkers.a)
    target_link_libraries(Nerode::checkers INTERFACE ${home}/sdk/libnerode_text.a
      Nerode::schemas pugixml::pugixml PkgConfig::nerode_utf8proc PkgConfig::nerode_yaml ${CMAKE_DL_LIBS})
    target_link_options(Nerode::checkers INTERFACE -Wl,--as-needed)
  endif()
endblock()
