nerode_add_tests(context_free_kinds FOLDER . LIBRARIES nerode_context_free)
