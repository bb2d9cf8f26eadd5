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

set(libraries yaml-cpp archive xml2 nettle)
if(NERODE_STATIC_HOST)
  # Loading these as shared libraries takes longer than grading a small answer.
  list(APPEND libraries icuuc icudata acl lzma zstd lz4 bz2 z)
  list(TRANSFORM libraries REPLACE "(.+)" "-l:lib\\1.a")
endif()

# The program carries its page templates.
file(READ overview/overview.html OVERVIEW)
file(READ overview/mistake.html MISTAKE)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS overview/overview.html overview/mistake.html)
file(CONFIGURE OUTPUT overview_template.h @ONLY CONTENT [[
inline constexpr const char* kOverviewTemplate = R"html(@OVERVIEW@)html";
inline constexpr const char* kMistakeTemplate = R"html(@MISTAKE@)html";
]])

file(READ commands/starter/assignment.en.yaml ENGLISH)
file(READ commands/starter/assignment.de.yaml GERMAN)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  commands/starter/assignment.en.yaml commands/starter/assignment.de.yaml)
file(CONFIGURE OUTPUT starter_sheets.h @ONLY CONTENT [[
inline constexpr const char* kEnglishStarter = R"yaml(@ENGLISH@)yaml";
inline constexpr const char* kGermanStarter = R"yaml(@GERMAN@)yaml";
]])

nerode_sources(sources
  assignment cli commands export grading lms overview plugins render review submissions system workers yaml)
list(FILTER sources EXCLUDE REGEX /services.cpp$)
add_library(nerode_host STATIC ${sources} remark.cpp)
target_compile_definitions(nerode_host PRIVATE NERODE_VERSION="${PROJECT_VERSION}" BOOST_DLL_USE_STD_FS)
target_link_libraries(nerode_host
  PUBLIC nerode_schemas nerode_text
  PRIVATE nerode_services Boost::headers CLI11::CLI11 fmt::fmt ${libraries} ${CMAKE_DL_LIBS})
target_include_directories(nerode_host SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${MUSTACHE_INCLUDE_DIR}
  ${LIBXML2_INCLUDE_DIRS})

add_subdirectory(pages)
add_subdirectory(serve)

add_executable(nerode main.cpp)
target_link_libraries(nerode PRIVATE nerode_host)
# Binding at once spares every forked worker the same lookups.
target_link_options(nerode PRIVATE -Wl,-z,now -Wl,--gc-sections -Wl,-z,pack-relative-relocs)
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(program nerode)
