nerode_add_tests(pumping FOLDER . LIBRARIES nerode_checkers)
