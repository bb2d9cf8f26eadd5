nerode_add_plugin(faulty OPTIONS options.proto SOURCES plugin.cpp DIRECTORY ${PROJECT_BINARY_DIR}/tests/faulty)

add_library(other_abi MODULE other_abi.c)
target_include_directories(other_abi PRIVATE ${PROJECT_SOURCE_DIR})
set_target_properties(other_abi PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/other_abi)
