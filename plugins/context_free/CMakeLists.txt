find_package(Boost 1.74 REQUIRED)

# All that the later topics build on.
nerode_sources(sources convert formats hints machines pictures theory tools)
add_library(nerode_context_free STATIC ${sources} topic.cpp comparison.cpp)
target_link_libraries(nerode_context_free PUBLIC nerode_regular PRIVATE Boost::headers)

nerode_sources(kinds kinds)
file(GLOB options CONFIGURE_DEPENDS *.proto)
nerode_add_plugin(context_free OPTIONS ${options} SOURCES plugin.cpp ${kinds} LIBRARIES nerode_context_free)
