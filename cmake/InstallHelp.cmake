# Script, at installation: `script` writes the man page and the completions from the --help of `program`.
if(python)
  execute_process(COMMAND ${python} -B ${script} ${program} "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/share"
    OUTPUT_VARIABLE written OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" ";" written "${written}")
  list(TRANSFORM written PREPEND ${CMAKE_INSTALL_PREFIX}/share/)
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES ${written})
else()
  message(WARNING "Without python3, the man page and the shell completions are not installed.")
endif()
