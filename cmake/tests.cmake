# Each .cpp file under tests/cpp is a test program.
enable_testing()
set(DUCTILIS_TESTS_WITH "" CACHE STRING "Builds only the tests whose source has a match for this")

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/cpp/*.cpp)
foreach(source IN LISTS test_sources)
  file(READ ${source} text)
  if(DUCTILIS_TESTS_WITH AND NOT text MATCHES "${DUCTILIS_TESTS_WITH}")
    continue()
  endif()
  # tests/cpp/batch/rows_test.cpp is called batch.rows_test.
  file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR}/tests/cpp ${source})
  cmake_path(REMOVE_EXTENSION name)
  string(REPLACE "/" "." name ${name})
  add_executable(${name} ${source})
  target_include_directories(${name} PRIVATE tests/cpp)
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(${name} PRIVATE ductilis_core ductilis_internal)
  if(text MATCHES "ductilis\\.h|c_handles\\.hpp")
    target_link_libraries(${name} PRIVATE ductilis)
  endif()
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# Projects in C alone and in C++ use what `cmake --install` gives.
if(NOT DUCTILIS_TESTS_WITH)
  set(prefix ${PROJECT_BINARY_DIR}/downstream/prefix)
  add_test(NAME install
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --component cpp --prefix ${prefix})
  set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
  foreach(language c cpp)
    add_test(NAME downstream_${language} COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test
      ${PROJECT_SOURCE_DIR}/examples/${language} ${PROJECT_BINARY_DIR}/downstream/${language}
      --build-generator ${CMAKE_GENERATOR} --build-makeprogram ${CMAKE_MAKE_PROGRAM}
      --build-options -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
        -DCMAKE_C_FLAGS=${CMAKE_CXX_FLAGS} -DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}
      --test-command example)
    set_tests_properties(downstream_${language} PROPERTIES FIXTURES_REQUIRED installed)
  endforeach()
endif()
