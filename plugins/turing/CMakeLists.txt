# All that later kinds and readers build on.
add_library(nerode_turing STATIC
  formats/builder.cpp
  formats/configuration_text.cpp
  formats/configurations.cpp
  formats/input_symbols.cpp
  formats/jflap_label.cpp
  formats/jflap_machine.cpp
  formats/machine_text.cpp
  formats/move_fields.cpp
  machines/demands.cpp
  machines/function_check.cpp
  machines/function_task.cpp
  machines/grammar_check.cpp
  machines/inspection.cpp
  machines/language_check.cpp
  machines/long_words.cpp
  machines/probes.cpp
  machines/run_report.cpp
  machines/signature.cpp
  machines/turing_machine.cpp
  machines/unrestricted_grammar.cpp
  theory/branch_graph.cpp
  theory/branch_search.cpp
  theory/examiner.cpp
  theory/executor.cpp
  theory/pcp.cpp
  theory/program.cpp
  theory/replay.cpp
  theory/rewriting.cpp
  theory/runner.cpp
  theory/shared_runs.cpp
  theory/table.cpp
  theory/tape.cpp
  theory/watch.cpp
  topic.cpp)
target_link_libraries(nerode_turing PUBLIC nerode_context_free)

nerode_add_plugin(turing
  OPTIONS options.proto
  SOURCES plugin.cpp kinds/grammar.cpp kinds/machine_options.cpp kinds/pcp.cpp kinds/tm.cpp
          kinds/tm_function.cpp kinds/tm_run.cpp
  LIBRARIES nerode_turing)
