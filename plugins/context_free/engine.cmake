# The theory of grammars, and the comparison that is built on it.
find_package(Boost 1.74 REQUIRED)
target_link_libraries(nerode_context_free PRIVATE Boost::headers)
target_sources(nerode_context_free PRIVATE
  comparison.cpp
  machines/context_free_machine.cpp
  machines/conversions.cpp
  machines/grammar_machine.cpp
  theory/ambiguity_search.cpp
  theory/binary_grammar.cpp
  theory/closure.cpp
  theory/components.cpp
  theory/extents.cpp
  theory/fingerprints.cpp
  theory/form_algebra.cpp
  theory/grafting.cpp
  theory/grammar_pair.cpp
  theory/grammar_sampler.cpp
  theory/grammar_slicer.cpp
  theory/induction.cpp
  theory/lookalikes.cpp
  theory/parser.cpp
  theory/prime_field.cpp
  theory/reduction.cpp
  theory/regular_form.cpp
  theory/span_chart.cpp
  topic.cpp)
