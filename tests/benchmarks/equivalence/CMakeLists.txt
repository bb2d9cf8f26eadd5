nerode_add_benchmark(equivalence SOURCES equivalence_bench.cpp LIBRARIES nerode_context_free)
target_compile_definitions(equivalence_bench PRIVATE LANGUAGES="${CMAKE_CURRENT_SOURCE_DIR}/languages")
