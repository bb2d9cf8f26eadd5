# Lowest in the hierarchy first. A later topic may link the library of an earlier one.
set(topics regular context_free turing complexity relations)
foreach(topic IN LISTS topics)
  add_subdirectory(${topic})
endforeach()

# These are known to fit together, so the host loads only as many of them as a call needs, in this order.
list(JOIN topics ".so\n" shipped)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/bin/plugins/shipped.txt CONTENT "${shipped}.so\n")
