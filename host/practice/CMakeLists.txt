pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
nerode_add_module(http SOURCES http/server.cpp LIBRARIES PkgConfig::httplib)

nerode_add_messages(nerode_practice_schema RUNTIME full PROTOS practice.proto)
target_link_libraries(nerode_practice_schema PUBLIC nerode_schemas)

# The program carries the page.
set(files page/index.html page/practice.js page/stepper.js page/practice.css page/icon.svg)
set(names kPracticeHtml kPracticeScript kStepperScript kPracticeStyle kPracticeIcon)
set(constants "")
foreach(file name IN ZIP_LISTS files names)
  file(READ ${file} content)
  string(APPEND constants "inline constexpr const char* ${name} = R\"page(${content})page\";\n")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
file(CONFIGURE OUTPUT ../practice_page.h @ONLY CONTENT "@constants@")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
target_sources(nerode_host PRIVATE ${sources})
target_link_libraries(nerode_host PRIVATE nerode_practice_schema)
