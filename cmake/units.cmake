# Compiles the .cpp files of each folder and its subfolders as one unit, since reading headers is
# most of the time that a file takes.
# CMake's own UNITY_BUILD would not do: its absolute paths defeat ccache between
# checkouts, and Clang's static analyzer enters included files only from one named UnifiedSource*.
function(ductilis_add_folders target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(sources AND NOT folder IN_LIST DUCTILIS_SPLIT)
      list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"  // NOLINT(bugprone-suspicious-include)")
      list(JOIN sources "\n" text)
      cmake_path(GET folder FILENAME name)
      set(sources ${PROJECT_BINARY_DIR}/units/UnifiedSource-${name}.cpp)
      file(CONFIGURE OUTPUT ${sources} CONTENT "${text}\n")
    endif()
    target_sources(${target} PRIVATE ${sources})
  endforeach()
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
endfunction()
