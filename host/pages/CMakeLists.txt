# nerode_add_module(NAME SOURCES file... LIBRARIES target...)
#
# Builds the target NAME_module as bin/modules/NAME.so, which the program loads through module_symbol().
function(nerode_add_module name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  add_library(${name}_module MODULE ${ARG_SOURCES})
  target_include_directories(${name}_module PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${name}_module PRIVATE ${ARG_LIBRARIES})
  target_link_options(${name}_module PRIVATE -Wl,-z,defs)
  set_target_properties(${name}_module PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/modules)
  add_dependencies(program ${name}_module)
  set_property(GLOBAL APPEND PROPERTY NERODE_MODULES ${name}_module)
endfunction()
