# libFuzzer's archive also links with GCC. Only the preset `sanitize` instruments the code for it; elsewhere it
# steers by the codes of the messages alone.
file(GLOB runtimes /usr/lib/llvm-*/lib/clang/*/lib/linux)
find_library(FUZZER_ARCHIVE libclang_rt.fuzzer-${CMAKE_SYSTEM_PROCESSOR}.a HINTS ${runtimes} REQUIRED)

add_executable(nerode_fuzzer fuzzer.cpp)
target_compile_options(nerode_fuzzer PRIVATE -O0)
if(CMAKE_CXX_FLAGS_DEBUG MATCHES fuzzer-no-link)
  target_link_options(nerode_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  target_link_libraries(nerode_fuzzer PRIVATE ${FUZZER_ARCHIVE})
endif()
target_link_libraries(nerode_fuzzer PRIVATE nerode_host)
# Beside the program, where it finds the plugins.
set_target_properties(nerode_fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(nerode_fuzzer program)

add_test(NAME fuzz COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/fuzz.py ${PROJECT_BINARY_DIR} --runs 4000)
