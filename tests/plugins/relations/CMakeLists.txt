nerode_add_tests(relations FOLDER . LIBRARIES nerode_relations)
