# nerode_add_module(NAME SOURCES file... LIBRARIES target...)
#
# Builds the target NAME_module as bin/modules/NAME.so, which the program loads through module_symbol().
function(nerode_add_module name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  add_library(${name}_module MODULE ${ARG_SOURCES})
  target_include_directories(${name}_module PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${name}_module PRIVATE ${ARG_LIBRARIES})
  nerode_forbid_undefined(${name}_module)
  set_target_properties(${name}_module PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/modules)
  add_dependencies(program ${name}_module)
  set_property(GLOBAL APPEND PROPERTY NERODE_MODULES ${name}_module)
endfunction()

# The layout engines are linked, so that Graphviz need not search for plugins.
pkg_check_modules(GRAPHVIZ REQUIRED libgvc)
set(graphviz_libraries ${GRAPHVIZ_LINK_LIBRARIES})
foreach(engine dot neato)
  find_library(GRAPHVIZ_${engine} NAMES gvplugin_${engine}_layout libgvplugin_${engine}_layout.so.6
    HINTS ${GRAPHVIZ_LIBDIR} PATH_SUFFIXES graphviz REQUIRED)
  list(APPEND graphviz_libraries ${GRAPHVIZ_${engine}})
endforeach()
nerode_add_module(graphviz SOURCES graphviz_module.cpp LIBRARIES ${graphviz_libraries})
target_include_directories(graphviz_module SYSTEM PRIVATE ${GRAPHVIZ_INCLUDE_DIRS})
get_filename_component(engines ${GRAPHVIZ_dot} DIRECTORY)
set_target_properties(graphviz_module PROPERTIES INSTALL_RPATH ${engines})

file(READ drawing.css DRAWING)
file(READ page.css PAGE)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS drawing.css page.css)
file(CONFIGURE OUTPUT ../page_styles.h @ONLY CONTENT [[
inline constexpr const char* kDrawingStyles = R"css(@DRAWING@)css";
inline constexpr const char* kPageStyles = R"css(@PAGE@)css";
]])

target_sources(nerode_host PRIVATE documents.cpp html.cpp layout.cpp sources.cpp svg.cpp)
target_link_libraries(nerode_host PRIVATE $<IF:$<BOOL:${NERODE_STATIC_HOST}>,-l:libcmark.a,-lcmark>)
