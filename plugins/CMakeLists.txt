# Each folder here is a plugin. A later topic may link the library of an earlier one.
file(GLOB plugin_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS plugin_lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
