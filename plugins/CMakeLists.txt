add_subdirectory(common)

# Lowest in the hierarchy first. A later plugin may link the library of an earlier one.
set(plugins regular context_free turing pumping complexity relations general)
foreach(plugin IN LISTS plugins)
  add_subdirectory(${plugin})
endforeach()

# These are known to fit together, so the host loads only as many of them as a call needs, in this order.
list(JOIN plugins ".so\n" shipped)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/bin/plugins/shipped.txt CONTENT "${shipped}.so\n")
