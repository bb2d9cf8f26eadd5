nerode_add_tests(grammars FOLDER ${CMAKE_CURRENT_SOURCE_DIR} LIBRARIES nerode_context_free)
