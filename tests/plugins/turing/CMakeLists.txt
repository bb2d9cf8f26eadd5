nerode_add_tests(turing FOLDER . LIBRARIES nerode_turing)
