find_package(Boost 1.74 REQUIRED)

# All that the later topics build on.
nerode_sources(sources convert formats hints machines pictures theory tools)
add_library(nerode_regular STATIC ${sources} topic.cpp)
target_link_libraries(nerode_regular PUBLIC nerode_checkers PRIVATE Boost::headers)

nerode_sources(kinds kinds)
file(GLOB options CONFIGURE_DEPENDS *.proto)
nerode_add_plugin(regular OPTIONS ${options} SOURCES plugin.cpp ${kinds} LIBRARIES nerode_regular)
