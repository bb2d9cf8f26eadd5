add_library(nerode_slices STATIC slice_queries.cpp slice_store.cpp)
target_include_directories(nerode_slices PUBLIC ${PROJECT_SOURCE_DIR})
