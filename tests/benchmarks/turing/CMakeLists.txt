nerode_add_benchmark(turing SOURCES turing_bench.cpp LIBRARIES nerode_turing)
target_compile_definitions(turing_bench PRIVATE
  ANSWERS="${PROJECT_SOURCE_DIR}/assignments/turing-machines/answers/correct")
