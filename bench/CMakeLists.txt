add_executable(round_trip EXCLUDE_FROM_ALL round_trip.cpp)
target_include_directories(round_trip PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(round_trip PRIVATE farkas farkas_fmt)
