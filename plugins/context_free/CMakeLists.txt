# All that the later topics build on.
add_library(nerode_context_free STATIC
  formats/compact_moves.cpp
  formats/cyk_text.cpp
  formats/jflap_pda.cpp
  formats/pda_formats.cpp
  formats/pda_lines.cpp
  formats/pda_text.cpp
  formats/pda_writer.cpp
  formats/run_text.cpp
  formats/sets_text.cpp
  formats/stack_names.cpp
  formats/step_text.cpp
  formats/tree_text.cpp
  machines/pda_machine.cpp
  theory/cyk.cpp
  theory/derivation_step.cpp
  theory/pda.cpp
  theory/pda_grammar.cpp
  theory/pda_search.cpp
  theory/shrink.cpp
  theory/variable_sets.cpp)
target_link_libraries(nerode_context_free PUBLIC nerode_regular)
include(${CMAKE_CURRENT_LIST_DIR}/engine.cmake)

nerode_add_plugin(context_free
  OPTIONS options.proto
  SOURCES
    kinds/cfg.cpp
    kinds/cyk.cpp
    kinds/derivations.cpp
    kinds/given.cpp
    kinds/grammar_forms.cpp
    kinds/parse_tree.cpp
    kinds/pda.cpp
    kinds/pda_run.cpp
    kinds/variable_sets.cpp
    plugin.cpp
  LIBRARIES nerode_context_free)
