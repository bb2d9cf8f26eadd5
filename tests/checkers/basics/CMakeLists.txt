nerode_add_tests(basics FOLDER . LIBRARIES nerode_checkers)
