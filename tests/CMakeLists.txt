find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_package(rapidcheck REQUIRED)

add_library(nerode_test_support STATIC support/property.cpp)
target_include_directories(nerode_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_test_support PUBLIC GTest::gtest_main PRIVATE rapidcheck)

# nerode_add_tests(NAME LIBRARIES target...): one program from every .cpp file in the folder.
# Test code is not optimised, because compiling it takes far longer than running it.
function(nerode_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_compile_options(${name}_test PRIVATE -O0)
  target_link_libraries(${name}_test PRIVATE ${ARG_LIBRARIES} nerode_services nerode_test_support)
  set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1)
endfunction()

# nerode_add_benchmark(NAME SOURCES file... LIBRARIES target...): a program that `./run bench` runs.
function(nerode_add_benchmark name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  add_executable(${name}_bench ${ARG_SOURCES})
  target_link_libraries(${name}_bench PRIVATE ${ARG_LIBRARIES} nerode_services benchmark::benchmark)
  set_target_properties(${name}_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
endfunction()

file(GLOB_RECURSE folder_lists CONFIGURE_DEPENDS CMakeLists.txt)
list(REMOVE_ITEM folder_lists ${CMAKE_CURRENT_LIST_FILE})
list(FILTER folder_lists EXCLUDE REGEX /tests/fixtures/)
foreach(list IN LISTS folder_lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
