find_package(Protobuf REQUIRED MODULE)

# nerode_proto_paths(VARIABLE): where protoc looks for imports: in the project, and in an installed Nerode.
function(nerode_proto_paths variable)
  get_property(installed GLOBAL PROPERTY NERODE_INCLUDE_DIR)
  set(paths ${PROJECT_SOURCE_DIR} ${installed})
  list(TRANSFORM paths PREPEND -I)
  set(${variable} ${paths} PARENT_SCOPE)
endfunction()

# nerode_add_messages(TARGET RUNTIME lite|full PROTOS file...)
#
# Compiles .proto files into a static library. Only the host uses the full runtime: a second copy of a
# file's descriptor in one process aborts it, and lite code registers no descriptors.
function(nerode_add_messages target)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "RUNTIME" "PROTOS")
  set(out ${PROJECT_BINARY_DIR}/generated/${ARG_RUNTIME})
  file(MAKE_DIRECTORY ${out})
  if(ARG_RUNTIME STREQUAL "lite")
    set(flavour "lite:")
    set(runtime protobuf::libprotobuf-lite)
  else()
    set(flavour "")
    set(runtime $<IF:$<BOOL:${NERODE_STATIC_HOST}>,-l:libprotobuf.a,protobuf::libprotobuf>)
  endif()

  nerode_proto_paths(paths)
  add_library(${target} STATIC)
  foreach(proto IN LISTS ARG_PROTOS)
    cmake_path(ABSOLUTE_PATH proto)
    cmake_path(RELATIVE_PATH proto BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE stem)
    cmake_path(REMOVE_EXTENSION stem)
    add_custom_command(
      OUTPUT ${out}/${stem}.pb.cc ${out}/${stem}.pb.h
      COMMAND protobuf::protoc ${paths} --cpp_out=${flavour}${out} ${proto}
      DEPENDS ${proto}
      VERBATIM)
    target_sources(${target} PRIVATE ${out}/${stem}.pb.cc)
  endforeach()
  target_include_directories(${target} SYSTEM PUBLIC ${out})
  target_compile_options(${target} PRIVATE -w -O1)
  target_link_libraries(${target} PUBLIC ${runtime})
endfunction()
