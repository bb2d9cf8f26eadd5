find_package(fmt REQUIRED)
find_library(CADICAL cadical REQUIRED)
# The build for C++, in which a Lua error runs destructors.
pkg_check_modules(lua REQUIRED IMPORTED_TARGET lua5.4-c++)

add_library(nerode_complexity STATIC
  checks/certificate_text.cpp
  checks/certificates.cpp
  checks/programs.cpp
  checks/reduction.cpp
  checks/samples.cpp
  checks/verifier.cpp
  lua/library.cpp
  lua/sandbox.cpp
  lua/tables.cpp
  problems/clause_problems.cpp
  problems/clauses.cpp
  problems/expression_problems.cpp
  problems/fields.cpp
  problems/gate_problems.cpp
  problems/gates.cpp
  problems/graph_problems.cpp
  problems/hamilton_problems.cpp
  problems/matching_problems.cpp
  problems/network.cpp
  problems/number_problems.cpp
  problems/problem.cpp
  problems/set_cover_problems.cpp
  problems/value.cpp
  theory/cliques.cpp
  theory/encodings.cpp
  theory/max_sat.cpp
  theory/sat.cpp)
target_link_libraries(nerode_complexity PUBLIC nerode_regular PRIVATE fmt::fmt PkgConfig::lua ${CADICAL})

set(plugin_options options.proto)
set(plugin_sources plugin.cpp kinds/problem_kinds.cpp)
set(plugin_libraries nerode_complexity)
include(formulas.cmake OPTIONAL)

nerode_add_plugin(complexity
  OPTIONS ${plugin_options}
  SOURCES ${plugin_sources}
  LIBRARIES ${plugin_libraries})
