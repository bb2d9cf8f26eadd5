find_package(Boost 1.74 REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# Text and diagnostics, which the host uses too. Free of Protobuf, whose two runtimes must not meet.
add_library(nerode_text STATIC
  feedback/diagnostic.cpp
  messages/message.cpp
  text/decode.cpp
  text/encoding.cpp
  text/position.cpp
  text/strings.cpp
  text/suggest.cpp
  text/unicode.cpp)
target_include_directories(nerode_text PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_text PRIVATE PkgConfig::utf8proc)

add_subdirectory(slices)

add_library(nerode_checkers STATIC
  feedback/block.cpp
  feedback/outcome.cpp
  formats/jflap.cpp
  formats/moves.cpp
  formats/reading.cpp
  formats/text_form.cpp
  formats/turing_look.cpp
  language/composite.cpp
  language/composite_sampler.cpp
  language/composite_slicer.cpp
  language/files.cpp
  language/formats.cpp
  language/judge.cpp
  language/language.cpp
  language/options.cpp
  language/reference.cpp
  language/slicers.cpp
  language/task.cpp
  plugin/entry.cpp
  plugin/search.cpp
  plugin/server.cpp
  plugin/wire.cpp
  search/bounded.cpp
  search/near_miss.cpp
  search/prepare.cpp
  search/pumping.cpp
  search/word_search.cpp
  sets/bounds.cpp
  sets/evaluator.cpp
  sets/expression.cpp
  sets/interval.cpp
  sets/matcher.cpp
  sets/membership.cpp
  sets/names.cpp
  sets/number.cpp
  sets/number_theory.cpp
  sets/parse_conditions.cpp
  sets/parse_numbers.cpp
  sets/parse_set.cpp
  sets/parse_words.cpp
  sets/parser.cpp
  sets/pattern_slices.cpp
  sets/runs.cpp
  sets/scanner.cpp
  sets/set_language.cpp
  sets/set_sampler.cpp
  sets/set_slicer.cpp
  sets/solver.cpp
  sets/term.cpp
  sets/traits.cpp
  sets/word_classes.cpp
  support/sequence_table.cpp
  words/alphabet.cpp
  words/segment.cpp)
target_link_libraries(nerode_checkers PUBLIC nerode_text nerode_slices nerode_schemas_lite pugixml::pugixml
  PRIVATE Boost::headers)
