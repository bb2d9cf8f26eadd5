nerode_add_tests(slices FOLDER ${CMAKE_CURRENT_SOURCE_DIR} LIBRARIES nerode_slices)
