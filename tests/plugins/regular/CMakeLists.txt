nerode_add_tests(regular FOLDER . LIBRARIES nerode_regular)
