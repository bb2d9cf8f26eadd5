include(${PROJECT_SOURCE_DIR}/cmake/Host.cmake)

find_package(rapidcheck REQUIRED)

# Apart from the rest, so that plugins' tests can search without the full Protobuf runtime.
add_library(nerode_services STATIC plugins/services.cpp)
target_include_directories(nerode_services PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nerode_services PRIVATE rapidcheck)

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(LibXml2 REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)

set(libraries yaml-cpp archive cmark xml2 nettle)
if(NERODE_STATIC_HOST)
  # Loading these as shared libraries takes longer than grading a small answer.
  list(APPEND libraries icuuc icudata acl lzma zstd lz4 bz2 z)
  list(TRANSFORM libraries REPLACE "(.+)" "-l:lib\\1.a")
endif()

nerode_embed(overview_template.h kOverviewTemplate web/overview.html kMistakeTemplate web/mistake.html)
nerode_embed(page_styles.h kDrawingStyles web/drawing.css kPageStyles web/page.css)
nerode_embed(practice_page.h kPracticeHtml web/practice/index.html kPracticeScript web/practice/practice.js
  kStepperScript web/practice/stepper.js kPracticeStyle web/practice/practice.css kPracticeIcon web/practice/icon.svg)
nerode_embed(starter_sheets.h
  kEnglishStarter commands/starter/assignment.en.yaml kGermanStarter commands/starter/assignment.de.yaml)

nerode_add_messages(nerode_practice_schema RUNTIME full PROTOS practice/practice.proto)
target_link_libraries(nerode_practice_schema PUBLIC nerode_schemas)

nerode_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/(plugins/services|render/graphviz_module|http/server|commands/main).cpp$")
add_library(nerode_host STATIC ${sources})
target_compile_definitions(nerode_host PRIVATE NERODE_VERSION="${PROJECT_VERSION}" BOOST_DLL_USE_STD_FS)
target_link_libraries(nerode_host
  PUBLIC nerode_schemas nerode_text
  PRIVATE nerode_practice_schema nerode_services Boost::headers CLI11::CLI11 fmt::fmt ${libraries} ${CMAKE_DL_LIBS})
target_include_directories(nerode_host SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${MUSTACHE_INCLUDE_DIR}
  ${LIBXML2_INCLUDE_DIRS})

# The layout engines are linked, so that Graphviz need not search for plugins.
pkg_check_modules(GRAPHVIZ REQUIRED libgvc)
set(graphviz_libraries ${GRAPHVIZ_LINK_LIBRARIES})
foreach(engine dot neato)
  find_library(GRAPHVIZ_${engine} NAMES gvplugin_${engine}_layout libgvplugin_${engine}_layout.so.6
    HINTS ${GRAPHVIZ_LIBDIR} PATH_SUFFIXES graphviz REQUIRED)
  list(APPEND graphviz_libraries ${GRAPHVIZ_${engine}})
endforeach()
nerode_add_module(graphviz SOURCES render/graphviz_module.cpp LIBRARIES ${graphviz_libraries})
target_include_directories(graphviz_module SYSTEM PRIVATE ${GRAPHVIZ_INCLUDE_DIRS})
get_filename_component(engines ${GRAPHVIZ_dot} DIRECTORY)
set_target_properties(graphviz_module PROPERTIES INSTALL_RPATH ${engines})

pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
nerode_add_module(http SOURCES http/server.cpp LIBRARIES PkgConfig::httplib)

add_executable(nerode commands/main.cpp)
target_link_libraries(nerode PRIVATE nerode_host)
# Binding at once spares every forked worker the same lookups.
target_link_options(nerode PRIVATE -Wl,-z,now -Wl,--gc-sections -Wl,-z,pack-relative-relocs)
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(program nerode)
