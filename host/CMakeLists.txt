find_package(rapidcheck REQUIRED)

# Apart from the rest, so that plugins' tests can search without the full Protobuf runtime.
add_library(nerode_services STATIC plugins/services.cpp)
target_include_directories(nerode_services PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_services PRIVATE rapidcheck)
