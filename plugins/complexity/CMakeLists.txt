find_package(fmt REQUIRED)
find_library(CADICAL cadical REQUIRED)
# The build for C++, in which a Lua error runs destructors.
pkg_check_modules(lua REQUIRED IMPORTED_TARGET lua5.4-c++)

nerode_sources(sources checks formats judges lua problems theory)
add_library(nerode_complexity STATIC ${sources})
target_link_libraries(nerode_complexity PUBLIC nerode_turing PRIVATE fmt::fmt PkgConfig::lua ${CADICAL})

nerode_sources(kinds kinds)
nerode_add_plugin(complexity
  OPTIONS options.proto formulas.proto SOURCES plugin.cpp ${kinds} LIBRARIES nerode_complexity)
