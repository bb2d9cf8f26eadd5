# The kinds formula, circuit, asymptotics and resource-bound.
add_library(nerode_formulas STATIC
  formats/formula_cursor.cpp
  formats/growth_answers.cpp
  formats/growth_parser.cpp
  formats/growth_tokens.cpp
  formats/logic_circuit.cpp
  formats/logic_formula.cpp
  formats/logic_parser.cpp
  formats/logic_tokens.cpp
  judges/asymptotics.cpp
  judges/logic.cpp
  judges/logic_demands.cpp
  judges/resources.cpp
  theory/growth/constant.cpp
  theory/growth/enclosure.cpp
  theory/growth/growth.cpp
  theory/growth/series.cpp
  theory/logic/circuit.cpp
  theory/logic/diagrams.cpp
  theory/logic/miter.cpp
  theory/logic/shape.cpp
  theory/resources/meter.cpp
  theory/resources/survey.cpp)
target_link_libraries(nerode_formulas PUBLIC nerode_complexity nerode_turing)

list(APPEND plugin_options formulas.proto)
list(APPEND plugin_sources kinds/formulas.cpp)
list(APPEND plugin_libraries nerode_formulas)
