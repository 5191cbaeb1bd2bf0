#include "program.h"

int main(int argc, char** argv) { return farkas::cli::run_program(argc, argv, farkas::solve); }
