# CMake reads this after its own rules, so that archives are made with no binutils on the machine.

set(CMAKE_C_ARCHIVE_CREATE "\"${UNDERCROFT_COMMAND}\" ar qc <TARGET> <LINK_FLAGS> <OBJECTS>")
set(CMAKE_C_ARCHIVE_APPEND "\"${UNDERCROFT_COMMAND}\" ar q <TARGET> <LINK_FLAGS> <OBJECTS>")
set(CMAKE_C_ARCHIVE_FINISH "")
set(CMAKE_C_OUTPUT_EXTENSION .o)
