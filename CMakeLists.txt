cmake_minimum_required(VERSION 3.25)
project(Nerode VERSION 0.1.0 DESCRIPTION "An autograder for the theory of computation" LANGUAGES C CXX)

option(NERODE_TESTS "Build the tests and benchmarks" OFF)
option(NERODE_STATIC_HOST "Link the libraries of the program statically, so that it starts sooner" OFF)
option(NERODE_UNITY "Compile each folder as one unit, which is quicker unless only one file changed" ON)
option(NERODE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Settings.cmake)
include(cmake/Protobuf.cmake)
include(cmake/Plugin.cmake)
include(cmake/PluginFolder.cmake)

# What a user needs: the program and its plugins.
add_custom_target(program)

add_subdirectory(schemas)
add_subdirectory(checkers)
# As an installed Nerode calls them.
add_library(Nerode::schemas ALIAS nerode_schemas_lite)
add_library(Nerode::checkers ALIAS nerode_checkers)
add_subdirectory(plugins)
add_subdirectory(host)
include(cmake/Install.cmake)

if(NERODE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(NERODE_UNITY)
  include(cmake/Unity.cmake)
endif()
