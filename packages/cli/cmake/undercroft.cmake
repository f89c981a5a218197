# cmake -DCMAKE_TOOLCHAIN_FILE="$(undercroft cc --print-cmake-toolchain)" …
#
# Beyond what CC="undercroft cc" does, this makes every library static, and keeps CMake from finding the machine's own
# libraries and headers. Put those that you have built with Undercroft under CMAKE_FIND_ROOT_PATH.

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_USER_MAKE_RULES_OVERRIDE_C "${CMAKE_CURRENT_LIST_DIR}/rules.cmake")
set(UNIX 1)

get_filename_component(UNDERCROFT_COMMAND "${CMAKE_CURRENT_LIST_DIR}/../bin/undercroft.js" ABSOLUTE)
set(CMAKE_C_COMPILER "${UNDERCROFT_COMMAND}" cc)

# Programs run on this machine as they are, so probes and tests can run them.
set(CMAKE_CROSSCOMPILING_EMULATOR env)

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
list(APPEND CMAKE_FIND_ROOT_PATH "${CMAKE_CURRENT_LIST_DIR}")
foreach(kind LIBRARY INCLUDE PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
