find_package(Boost 1.74 REQUIRED)

# All that the later topics build on.
add_library(nerode_regular STATIC
  formats/automaton_text.cpp
  formats/grammar_text.cpp
  formats/grammar_tidy.cpp
  formats/jflap_automaton.cpp
  formats/jflap_grammar.cpp
  formats/jflap_regex.cpp
  formats/regex_parser.cpp
  formats/regex_text.cpp
  formats/regex_tidy.cpp
  formats/rule_lines.cpp
  formats/vocabulary.cpp
  machines/automaton_machine.cpp
  machines/derivation_trace.cpp
  machines/linear_grammar_machine.cpp
  machines/nfa_sampler.cpp
  machines/nfa_slicer.cpp
  machines/regex_machine.cpp
  machines/regular_machine.cpp
  machines/rule_checks.cpp
  theory/antichain.cpp
  theory/automaton.cpp
  theory/bisimulation.cpp
  theory/congruence.cpp
  theory/equivalence.cpp
  theory/grammar.cpp
  theory/linear_grammar.cpp
  theory/nfa.cpp
  theory/operations.cpp
  theory/regex.cpp
  theory/simulator.cpp
  theory/subsets.cpp
  topic.cpp)
target_link_libraries(nerode_regular PUBLIC nerode_checkers PRIVATE Boost::headers)

nerode_add_plugin(regular
  OPTIONS options.proto
  SOURCES plugin.cpp kinds/automata.cpp kinds/regex.cpp kinds/regular_grammar.cpp
  LIBRARIES nerode_regular)
