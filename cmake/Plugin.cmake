# nerode_add_plugin(NAME OPTIONS file.proto... SOURCES file... [LIBRARIES target...] [DIRECTORY dir])
#
# Builds the target NAME_plugin as NAME.so. One of the sources defines nerode::define_plugin(). The options are
# compiled twice: to code for the plugin, and to descriptors, with their comments, from which the host reads
# YAML and prints `nerode kinds`.
#
# This file is installed, and serves other projects too. There, DIRECTORY defaults to `plugins` in the build
# folder. In Nerode's own build, a plugin without DIRECTORY is one that ships with the program.
function(nerode_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "DIRECTORY" "OPTIONS;SOURCES;LIBRARIES")
  if(NOT ARG_OPTIONS OR NOT ARG_SOURCES OR ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Write nerode_add_plugin(${name} OPTIONS options.proto SOURCES plugin.cpp)")
  endif()
  get_target_property(is_outside Nerode::checkers IMPORTED)
  if(NOT ARG_DIRECTORY AND is_outside)
    set(ARG_DIRECTORY ${PROJECT_BINARY_DIR}/plugins)
  elseif(NOT ARG_DIRECTORY)
    set(ARG_DIRECTORY ${PROJECT_BINARY_DIR}/bin/plugins)
    add_dependencies(program ${name}_plugin)
    set_property(GLOBAL APPEND PROPERTY NERODE_PLUGINS ${name}_plugin)
  endif()
  list(TRANSFORM ARG_OPTIONS PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ REGEX "^[^/]")
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(descriptors ${CMAKE_CURRENT_BINARY_DIR}/${name}.descriptors)
  set(entry ${CMAKE_CURRENT_BINARY_DIR}/${name}_entry.cpp)

  nerode_add_messages(${name}_options RUNTIME lite PROTOS ${ARG_OPTIONS})
  target_link_libraries(${name}_options PUBLIC Nerode::schemas)
  nerode_proto_paths(paths)

  add_custom_command(
    OUTPUT ${entry}
    COMMAND protobuf::protoc ${paths} --include_imports --include_source_info
            --descriptor_set_out=${descriptors} ${ARG_OPTIONS}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DDESCRIPTORS=${descriptors} -DOUTPUT=${entry}
            -P ${here}/WriteEntry.cmake
    DEPENDS ${ARG_OPTIONS} Nerode::schemas ${name}_options ${here}/WriteEntry.cmake ${here}/entry.cpp.in
    VERBATIM)

  add_library(${name}_plugin MODULE ${ARG_SOURCES} ${entry})
  target_link_libraries(${name}_plugin PRIVATE ${ARG_LIBRARIES} ${name}_options Nerode::checkers)
  target_link_options(${name}_plugin PRIVATE -Wl,--version-script=${here}/plugin.map
    -Wl,--gc-sections -Wl,-z,pack-relative-relocs)
  nerode_forbid_undefined(${name}_plugin)
  set_target_properties(${name}_plugin PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${ARG_DIRECTORY})
  if(is_outside)
    target_include_directories(${name}_plugin PRIVATE ${PROJECT_SOURCE_DIR})
    set_target_properties(${name}_options PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
endfunction()

# A missing symbol then fails the build and not the loading. Clang's sanitizers leave theirs to the program.
function(nerode_forbid_undefined target)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  if(NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}}" MATCHES -fsanitize)
    target_link_options(${target} PRIVATE -Wl,-z,defs)
  endif()
endfunction()
