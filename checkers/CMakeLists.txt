find_package(Boost 1.74 REQUIRED)
find_package(pugixml REQUIRED)
# For other tools' files, and none of them adds to the start-up: nlohmann-json is headers only, libyaml is linked
# in, and Graphviz's cgraph is loaded when a file needs it.
find_package(nlohmann_json REQUIRED)
find_library(YAML_ARCHIVE libyaml.a REQUIRED)
pkg_check_modules(cgraph REQUIRED libcgraph)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# Text and diagnostics, which the host uses too. Free of Protobuf, whose two runtimes must not meet.
nerode_sources(sources messages text)
add_library(nerode_text STATIC ${sources} feedback/diagnostic.cpp)
target_include_directories(nerode_text PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_text PRIVATE PkgConfig::utf8proc)

add_subdirectory(slices)

nerode_sources(sources convert formats hints language plugin scoring search sets support tools words)
add_library(nerode_checkers STATIC ${sources} feedback/block.cpp feedback/outcome.cpp)
target_link_libraries(nerode_checkers PUBLIC nerode_text nerode_slices nerode_schemas_lite pugixml::pugixml
  PRIVATE Boost::headers ${YAML_ARCHIVE} ${CMAKE_DL_LIBS})
