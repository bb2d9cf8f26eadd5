find_package(rapidcheck REQUIRED)

# Apart from the rest, so that plugins' tests can search without the full Protobuf runtime.
add_library(nerode_services STATIC plugins/services.cpp)
target_include_directories(nerode_services PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_services PRIVATE rapidcheck)

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(LibArchive REQUIRED)
find_package(yaml-cpp REQUIRED)

add_library(nerode_host STATIC
  assignment/assignment.cpp
  cli/invocation.cpp
  commands/assignments.cpp
  commands/kinds.cpp
  commands/machines.cpp
  grading/batch.cpp
  grading/result.cpp
  plugins/library.cpp
  plugins/plugin.cpp
  plugins/registry.cpp
  remark.cpp
  render/data.cpp
  render/messages.cpp
  render/page.cpp
  render/report.cpp
  submissions/matching.cpp
  submissions/names.cpp
  submissions/submission.cpp
  submissions/zip.cpp
  system/descriptor.cpp
  system/files.cpp
  system/terminal.cpp
  workers/channel.cpp
  workers/guard.cpp
  workers/pool.cpp
  yaml/filler.cpp
  yaml/node.cpp
  yaml/scalar.cpp
  yaml/schema.cpp
  yaml/values.cpp)
target_compile_definitions(nerode_host PRIVATE NERODE_VERSION="${PROJECT_VERSION}" BOOST_DLL_USE_STD_FS)
target_link_libraries(nerode_host
  PUBLIC nerode_schemas nerode_text
  PRIVATE nerode_services Boost::headers CLI11::CLI11 fmt::fmt LibArchive::LibArchive yaml-cpp ${CMAKE_DL_LIBS})

add_executable(nerode main.cpp)
target_link_libraries(nerode PRIVATE nerode_host)
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(program nerode)
