# Sets GLCD_ROOT, and a list for each line of flags.mk.
get_filename_component(GLCD_ROOT "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/flags.mk" glcd_lines REGEX "^GLCD_[A-Z_]+ := ")
foreach(glcd_line IN LISTS glcd_lines)
  string(REGEX MATCH "^([A-Z_]+) := (.*)" glcd_line "${glcd_line}")
  separate_arguments(${CMAKE_MATCH_1} UNIX_COMMAND "${CMAKE_MATCH_2}")
endforeach()
