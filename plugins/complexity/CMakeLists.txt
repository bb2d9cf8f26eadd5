find_package(fmt REQUIRED)
find_library(CADICAL cadical REQUIRED)

nerode_add_plugin_folder(complexity LIBRARIES nerode_turing fmt::fmt ${CADICAL})
