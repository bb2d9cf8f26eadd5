# What makes a first build quick. Most of a file's compile time goes to the headers and templates that its
# neighbours need too, so each folder is compiled as one unit, on top of a precompiled header. The price is that the
# names in a folder's unnamed namespaces must all differ.

# nerode_unite(DIRECTORY): applies to each target at or below it.
function(nerode_unite directory)
  get_property(targets DIRECTORY ${directory} PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(type TARGET ${target} PROPERTY TYPE)
    if(type MATCHES "STATIC_LIBRARY|EXECUTABLE")
      nerode_unite_target(${target})
    endif()
  endforeach()
  get_property(subdirectories DIRECTORY ${directory} PROPERTY SUBDIRECTORIES)
  foreach(subdirectory IN LISTS subdirectories)
    nerode_unite(${subdirectory})
  endforeach()
endfunction()

# CMake's own unity files name their sources by absolute paths, which keeps ccache from serving a second checkout.
function(nerode_unite_target target)
  get_property(sources TARGET ${target} PROPERTY SOURCES)
  list(FILTER sources INCLUDE REGEX "^/.*\\.(cpp|cc)$")
  # The files that protoc writes for the full runtime all define the same names.
  list(FILTER sources EXCLUDE REGEX /generated/full/)
  set(units "")
  foreach(source IN LISTS sources)
    nerode_unit_of(${source} unit path)
    list(APPEND units ${unit})
    string(APPEND includes_${unit} "#include \"${path}\"\n")
    set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES HEADER_FILE_ONLY ON)
  endforeach()
  list(REMOVE_DUPLICATES units)
  foreach(unit IN LISTS units)
    set(file ${PROJECT_BINARY_DIR}/unity/${target}/${unit}.cpp)
    file(CONFIGURE OUTPUT ${file} CONTENT "${includes_${unit}}")
    target_sources(${target} PRIVATE ${file})
    # These mostly pass values on, and compile in a third less time without the last optimisations. Not so the
    # kinds for reductions, which generate instances by the thousand.
    if(unit MATCHES "^host_commands$|^plugins_.*_kinds$" AND NOT unit MATCHES complexity)
      set_source_files_properties(${file} TARGET_DIRECTORY ${target} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
    endif()
  endforeach()
endfunction()

# The unit that a source goes into, and the path that includes it. A plugin's kinds are too small for a unit each.
function(nerode_unit_of source unit_variable path_variable)
  if(source MATCHES "/generated/lite/(.*)")
    set(path ${CMAKE_MATCH_1})
    set(unit messages)
  else()
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    string(REGEX REPLACE "/kinds/.*" /kinds folder ${folder})
    string(MAKE_C_IDENTIFIER ${folder} unit)
  endif()
  set(${unit_variable} ${unit} PARENT_SCOPE)
  set(${path_variable} ${path} PARENT_SCOPE)
endfunction()

# nerode_precompile(NAME HEADERS header... TARGETS target...): one precompiled header for all of these targets.
function(nerode_precompile name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "HEADERS;TARGETS")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  list(TRANSFORM ARG_HEADERS REPLACE "(.+)" "<\\1>")
  target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
  foreach(target IN LISTS ARG_TARGETS)
    target_precompile_headers(${target} REUSE_FROM ${name})
  endforeach()
endfunction()

nerode_unite(${PROJECT_SOURCE_DIR})

# None of the project's own headers is among these, so that a change to one recompiles only its users.
set(standard_headers algorithm array charconv cmath cstdint deque functional map memory numeric optional queue set span
  stdexcept string string_view tuple unordered_map utility variant vector)
set(protobuf_headers extension_set.h generated_enum_util.h generated_message_util.h map_field_lite.h message_lite.h)
list(TRANSFORM protobuf_headers PREPEND google/protobuf/)

get_property(plugins GLOBAL PROPERTY NERODE_PLUGINS)
list(TRANSFORM plugins REPLACE "(.+)_plugin" "nerode_\\1" OUTPUT_VARIABLE libraries)
list(TRANSFORM plugins REPLACE "(.+)_plugin" "\\1_options" OUTPUT_VARIABLE options)
nerode_precompile(plugin_headers HEADERS ${standard_headers} ${protobuf_headers}
  TARGETS nerode_text nerode_checkers nerode_common nerode_schemas_lite ${libraries} ${options})
nerode_precompile(host_headers
  HEADERS ${standard_headers} filesystem ${protobuf_headers} google/protobuf/map_field_inl.h google/protobuf/message.h
  TARGETS nerode_host nerode_schemas nerode_practice_schema)
