cmake_minimum_required(VERSION 3.22...4.0)

file(STRINGS pyproject.toml version_line REGEX "^version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(ductilis VERSION ${version} LANGUAGES CXX)

option(DUCTILIS_BUILD_TESTS "Build each .cpp file under tests/cpp as a ctest executable" OFF)
option(DUCTILIS_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(DUCTILIS_SPLIT "" CACHE STRING "Folders to compile file by file, such as cpp/bonded;src")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(SKBUILD)
  set(CMAKE_INSTALL_LIBDIR lib)
endif()
include(GNUInstallDirs)
find_package(Threads REQUIRED)
include(cmake/units.cmake)

# What every target of this project is compiled with, and its users are not.
add_library(ductilis_internal INTERFACE)
target_include_directories(ductilis_internal INTERFACE cpp)
# Fused multiply-adds would make the last bits depend on the processor and on inlining.
target_compile_options(ductilis_internal INTERFACE
  -fno-math-errno -ffp-contract=off
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  # GCC takes the files that a unit includes for headers.
  $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>
  $<$<BOOL:${DUCTILIS_WARNINGS_AS_ERRORS}>:-Werror>)
set(public_headers
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/cpp/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The solvers, compiled once for C++ users, the shared library and the Python module.
file(GLOB subjects LIST_DIRECTORIES ON RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS cpp/*)
list(REMOVE_ITEM subjects cpp/c_api cpp/include)
add_library(ductilis_core STATIC)
add_library(ductilis::core ALIAS ductilis_core)
ductilis_add_folders(ductilis_core ${subjects})
set_target_properties(ductilis_core PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME core)
target_compile_features(ductilis_core PUBLIC cxx_std_20)
target_include_directories(ductilis_core PUBLIC ${public_headers})
target_link_libraries(ductilis_core PRIVATE Threads::Threads $<BUILD_INTERFACE:ductilis_internal>)

# The C API, and nothing else. Its binary interface only grows, so its name has no version.
add_library(ductilis SHARED)
add_library(ductilis::ductilis ALIAS ductilis)
ductilis_add_folders(ductilis cpp/c_api)
target_compile_options(ductilis PRIVATE $<$<CONFIG:Release>:-O2>)
target_compile_definitions(ductilis PRIVATE DUCTILIS_VERSION="${PROJECT_VERSION}")
target_include_directories(ductilis PUBLIC ${public_headers})
target_link_libraries(ductilis PRIVATE ductilis_core ductilis_internal)
if(APPLE)
  target_link_options(ductilis PRIVATE LINKER:-exported_symbol,_ductilis_*)
else()
  target_link_options(ductilis PRIVATE
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map LINKER:-Bsymbolic-functions)
endif()

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/ductilis)
write_basic_package_version_file(ductilis-config-version.cmake COMPATIBILITY AnyNewerVersion)
foreach(target ductilis ductilis_core)
  install(TARGETS ${target} EXPORT ${target}-targets COMPONENT cpp)
  install(EXPORT ${target}-targets NAMESPACE ductilis:: DESTINATION ${package_dir} COMPONENT cpp)
endforeach()
install(FILES cmake/ductilis-config.cmake ${PROJECT_BINARY_DIR}/ductilis-config-version.cmake
  DESTINATION ${package_dir} COMPONENT cpp)
install(DIRECTORY cpp/include/ductilis TYPE INCLUDE COMPONENT cpp)

if(SKBUILD)
  include(cmake/python.cmake)
endif()
if(DUCTILIS_BUILD_TESTS)
  include(cmake/tests.cmake)
endif()
