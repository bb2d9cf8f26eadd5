nerode_add_tests(problems FOLDER . LIBRARIES nerode_complexity)
