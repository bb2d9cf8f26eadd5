find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
# Graphviz's cgraph is loaded only when a file needs it, so that it does not add to the start-up.
pkg_check_modules(cgraph REQUIRED libcgraph)
# The build for C++, in which a Lua error runs destructors.
pkg_check_modules(lua REQUIRED IMPORTED_TARGET lua5.4-c++)

nerode_sources(sources .)
add_library(nerode_common STATIC ${sources})
target_link_libraries(nerode_common PUBLIC nerode_checkers pugixml::pugixml
  PRIVATE fmt::fmt PkgConfig::lua ${CMAKE_DL_LIBS})
