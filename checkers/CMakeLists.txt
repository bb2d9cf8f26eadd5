find_package(Boost 1.74 REQUIRED)
# Neither adds to the start-up: nlohmann-json is headers only, and libyaml is linked in.
find_package(nlohmann_json REQUIRED)
find_library(YAML_ARCHIVE libyaml.a REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# The layers that the host uses too. Free of Protobuf, whose two runtimes must not meet.
nerode_sources(low_sources support text messages feedback)
add_library(nerode_text STATIC ${low_sources})
target_include_directories(nerode_text PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_text PRIVATE PkgConfig::utf8proc)

nerode_sources(sources .)
list(REMOVE_ITEM sources ${low_sources})
add_library(nerode_checkers STATIC ${sources})
target_link_libraries(nerode_checkers PUBLIC nerode_text nerode_schemas_lite PRIVATE Boost::headers ${YAML_ARCHIVE})
