# nerode_add_plugin(NAME OPTIONS file.proto... SOURCES file... [LIBRARIES target...] [DIRECTORY dir])
#
# Builds NAME.so, by default into the folder where the program looks first. One of the sources defines
# nerode::define_plugin(). The options are compiled twice: to code for the plugin, and to descriptors, with
# their comments, from which the host reads YAML and prints `nerode kinds`.
function(nerode_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "DIRECTORY" "OPTIONS;SOURCES;LIBRARIES")
  if(NOT ARG_DIRECTORY)
    set(ARG_DIRECTORY ${PROJECT_BINARY_DIR}/bin/plugins)
    add_dependencies(program ${name}_plugin)
  endif()
  list(TRANSFORM ARG_OPTIONS PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ REGEX "^[^/]")
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(descriptors ${CMAKE_CURRENT_BINARY_DIR}/${name}.descriptors)
  set(entry ${CMAKE_CURRENT_BINARY_DIR}/${name}_entry.cpp)

  nerode_add_messages(${name}_options RUNTIME lite PROTOS ${ARG_OPTIONS})
  target_link_libraries(${name}_options PUBLIC nerode_schemas_lite)

  add_custom_command(
    OUTPUT ${entry}
    COMMAND protobuf::protoc -I${PROJECT_SOURCE_DIR} --include_imports --include_source_info
            --descriptor_set_out=${descriptors} ${ARG_OPTIONS}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DDESCRIPTORS=${descriptors} -DOUTPUT=${entry}
            -P ${here}/WriteEntry.cmake
    DEPENDS ${ARG_OPTIONS} nerode_schemas_lite ${name}_options ${here}/WriteEntry.cmake ${here}/entry.cpp.in
    VERBATIM)

  add_library(${name}_plugin MODULE ${ARG_SOURCES} ${entry})
  target_link_libraries(${name}_plugin PRIVATE ${ARG_LIBRARIES} ${name}_options nerode_checkers)
  target_link_options(${name}_plugin PRIVATE -Wl,--version-script=${here}/plugin.map -Wl,-z,defs
    -Wl,--gc-sections -Wl,-z,pack-relative-relocs)
  set_target_properties(${name}_plugin PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${ARG_DIRECTORY})
endfunction()
