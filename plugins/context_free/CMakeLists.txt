# All that the later topics build on.
add_library(nerode_context_free STATIC
  theory/pda.cpp)
target_link_libraries(nerode_context_free PUBLIC nerode_regular)
include(${CMAKE_CURRENT_LIST_DIR}/engine.cmake OPTIONAL)
