# nerode_add_module(NAME SOURCES file... LIBRARIES target...)
#
# Builds the target NAME_module as bin/modules/NAME.so, which the program loads through module_symbol().
function(nerode_add_module name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  add_library(${name}_module MODULE ${ARG_SOURCES})
  target_include_directories(${name}_module PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${name}_module PRIVATE ${ARG_LIBRARIES})
  nerode_forbid_undefined(${name}_module)
  set_target_properties(${name}_module PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/modules)
  add_dependencies(program ${name}_module)
  set_property(GLOBAL APPEND PROPERTY NERODE_MODULES ${name}_module)
endfunction()

# nerode_embed(HEADER CONSTANT file [CONSTANT file]...): writes a header that has each file's text as a constant.
function(nerode_embed header)
  set(constants "")
  while(ARGN)
    list(POP_FRONT ARGN name file)
    file(READ ${file} content)
    string(APPEND constants "inline constexpr const char* ${name} = R\"embedded(${content})embedded\";\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  endwhile()
  file(CONFIGURE OUTPUT ${header} @ONLY CONTENT "#pragma once\n\n@constants@")
endfunction()
