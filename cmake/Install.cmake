# What `cmake --install` puts where; docs/instructors/install.md shows the layout. No path is compiled in: the program finds
# everything beside itself, as in the build folder, and bin/nerode is a link to it.
include(CMakePackageConfigHelpers)

set(home lib/nerode)
get_property(plugins GLOBAL PROPERTY NERODE_PLUGINS)
get_property(modules GLOBAL PROPERTY NERODE_MODULES)

# The tarball brings its libraries in lib/nerode/lib. An RPATH, unlike a RUNPATH, also serves the libraries
# that plugins and other libraries load.
set_target_properties(nerode PROPERTIES INSTALL_RPATH $ORIGIN/lib BUILD_WITH_INSTALL_RPATH ON)
foreach(module IN LISTS modules)
  get_property(path TARGET ${module} PROPERTY INSTALL_RPATH)
  list(PREPEND path $ORIGIN/../lib)
  set_target_properties(${module} PROPERTIES INSTALL_RPATH "${path}" BUILD_WITH_INSTALL_RPATH ON)
endforeach()
foreach(target IN ITEMS nerode ${modules})
  target_link_options(${target} PRIVATE -Wl,--disable-new-dtags)
endforeach()

# nerode_install_link(LINK TARGET)
function(nerode_install_link link target)
  cmake_path(GET link PARENT_PATH folder)
  install(CODE "
    file(MAKE_DIRECTORY \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${folder}\")
    file(CREATE_LINK ${target} \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${link}\" SYMBOLIC)
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES \"\${CMAKE_INSTALL_PREFIX}/${link}\")")
endfunction()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS nerode DESTINATION ${home})
install(TARGETS ${plugins} DESTINATION ${home}/plugins)
install(FILES ${PROJECT_BINARY_DIR}/bin/plugins/shipped.txt DESTINATION ${home}/plugins)
install(TARGETS ${modules} DESTINATION ${home}/modules)
nerode_install_link(bin/nerode ../${home}/nerode)

# The manual keeps the layout of the source, so that its links work. Small systems drop share/doc.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME manual)
install(FILES LICENSE README.md DESTINATION share/nerode)
install(DIRECTORY assignments docs DESTINATION share/nerode)
nerode_install_link(share/doc/nerode/manual ../../nerode)
find_program(PYTHON3 python3)
install(CODE "
  set(python \"${PYTHON3}\")
  set(script \"${PROJECT_SOURCE_DIR}/packaging/help_files.py\")
  set(program \"$<TARGET_FILE:nerode>\")")
install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/InstallHelp.cmake)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME sdk)
# What compiles against these must go on compiling. docs/developers/plugins.md lists them.
set(public_headers
  checkers/feedback/block.h checkers/feedback/diagnostic.h checkers/feedback/outcome.h
  checkers/formats/conventions.h checkers/formats/cursor.h checkers/formats/replies.h checkers/messages/message.h
  checkers/plugin/kind.h checkers/plugin/offer.h checkers/plugin/plugin.h checkers/plugin/search.h
  checkers/support/budget.h checkers/support/index.h
  checkers/text/decode.h checkers/text/position.h checkers/text/signs.h checkers/text/strings.h
  checkers/text/suggest.h checkers/text/unicode.h schemas/plugin_abi.h)
# Installed only because those above, or a plugin's generated entry point, include them.
set(included_headers
  checkers/formats/reading.h checkers/language/choices.h checkers/language/formats.h
  checkers/language/language.h checkers/language/machine.h checkers/plugin/entry.h
  checkers/support/name_table.h checkers/words/alphabet.h checkers/words/word.h)
file(GLOB protos CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} schemas/*.proto)
foreach(file IN LISTS public_headers included_headers protos)
  cmake_path(GET file PARENT_PATH folder)
  install(FILES ${file} DESTINATION include/nerode/${folder})
endforeach()
install(FILES ${PROJECT_BINARY_DIR}/generated/lite/schemas/assignment.pb.h DESTINATION include/nerode/schemas)
install(TARGETS nerode_checkers nerode_schemas_lite nerode_text DESTINATION ${home}/sdk)

write_basic_package_version_file(${PROJECT_BINARY_DIR}/package/NerodeConfigVersion.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/package/NerodeConfigVersion.cmake cmake/NerodeConfig.cmake cmake/Plugin.cmake
  cmake/PluginFolder.cmake cmake/Protobuf.cmake cmake/WriteEntry.cmake cmake/entry.cpp.in cmake/plugin.map
  DESTINATION lib/cmake/Nerode)
