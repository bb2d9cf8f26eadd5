find_library(CADICAL cadical REQUIRED)

add_library(nerode_complexity STATIC
  theory/sat.cpp)
target_link_libraries(nerode_complexity PUBLIC nerode_checkers PRIVATE ${CADICAL})

set(plugin_options options.proto)
set(plugin_sources plugin.cpp)
set(plugin_libraries nerode_complexity)
include(formulas.cmake OPTIONAL)

nerode_add_plugin(complexity
  OPTIONS ${plugin_options}
  SOURCES ${plugin_sources}
  LIBRARIES ${plugin_libraries})
