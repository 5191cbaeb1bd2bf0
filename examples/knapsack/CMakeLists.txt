# Builds both programs against an installed Farkas.
cmake_minimum_required(VERSION 3.25)
project(Knapsack LANGUAGES C CXX)

find_package(Farkas 0.1 REQUIRED)

add_executable(knapsack_c knapsack.c)
target_link_libraries(knapsack_c PRIVATE Farkas::farkas)

add_executable(knapsack_cpp knapsack.cpp)
target_link_libraries(knapsack_cpp PRIVATE Farkas::farkas)
