# This folder needs only what an installed Nerode offers, and a test builds it against one.
file(GLOB theory CONFIGURE_DEPENDS theory/*.cpp)
add_library(nerode_relations STATIC ${theory})
target_include_directories(nerode_relations PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_relations PUBLIC Nerode::checkers)
set_target_properties(nerode_relations PROPERTIES POSITION_INDEPENDENT_CODE ON)

file(GLOB sources CONFIGURE_DEPENDS formats/*.cpp kinds/*.cpp questions/*.cpp)
nerode_add_plugin(relations OPTIONS options.proto SOURCES ${sources} LIBRARIES nerode_relations)
