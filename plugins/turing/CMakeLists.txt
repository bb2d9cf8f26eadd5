# All that later kinds and readers build on.
nerode_sources(sources convert formats hints machines pictures pumping theory tools)
add_library(nerode_turing STATIC ${sources} topic.cpp)
target_link_libraries(nerode_turing PUBLIC nerode_context_free)

nerode_sources(kinds kinds)
file(GLOB options CONFIGURE_DEPENDS *.proto)
nerode_add_plugin(turing OPTIONS ${options} SOURCES plugin.cpp ${kinds} LIBRARIES nerode_turing)
