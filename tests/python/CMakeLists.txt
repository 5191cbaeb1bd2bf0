# Each file is one test. Those in suites/ run against the installed wheel instead.
add_dependencies(tests farkas_python)
file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file ${files})
  get_filename_component(name ${file} NAME_WE)
  add_test(NAME python.${name} COMMAND ${FARKAS_PYTHON} -B -m pytest --quiet ${file})
  set_tests_properties(python.${name} PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endforeach()
