# Script: writes a plugin's entry point, with the descriptors of its options embedded.
file(READ ${DESCRIPTORS} hex HEX)
string(REGEX REPLACE "(..)" "0x\\1," BYTES "${hex}")
configure_file(${CMAKE_CURRENT_LIST_DIR}/entry.cpp.in ${OUTPUT} @ONLY)
file(TOUCH ${OUTPUT})
