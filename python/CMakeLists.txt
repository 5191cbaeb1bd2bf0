# The Python package. pip builds it through scikit-build-core, as pyproject.toml says. For the tests, FARKAS_PYTHON names
# an interpreter that has nanobind, and the package is put together in this build folder.
if(NOT SKBUILD)
  set(Python_EXECUTABLE ${FARKAS_PYTHON})
endif()
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_DIR
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
nanobind_add_module(farkas_python NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(farkas_python PRIVATE farkas)
set_target_properties(nanobind-static PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(nanobind-static PRIVATE -Wno-shadow)
set_source_files_properties(core/module.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_VERSION="${PROJECT_VERSION}")
set(package ${CMAKE_CURRENT_BINARY_DIR}/farkas)
set_target_properties(farkas_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})

if(SKBUILD)
  install(TARGETS farkas_python LIBRARY DESTINATION farkas COMPONENT wheel)
  install(TARGETS farkas_cli RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT wheel)
else()
  file(MAKE_DIRECTORY ${package})
  file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/farkas farkas/*.py farkas/*.pyi)
  foreach(module ${modules})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/farkas/${module} ${package}/${module} SYMBOLIC)
  endforeach()
endif()
