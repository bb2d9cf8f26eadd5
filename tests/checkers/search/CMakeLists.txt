nerode_add_tests(search FOLDER . LIBRARIES nerode_regular)
