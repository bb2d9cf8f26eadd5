nerode_add_tests(sets LIBRARIES nerode_checkers)
nerode_add_benchmark(sets SOURCES bench/sets_bench.cpp LIBRARIES nerode_regular)
