nerode_add_tests(formulas FOLDER . LIBRARIES nerode_complexity)
