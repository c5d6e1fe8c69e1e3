// Comes before Verilator's run-time library, so that the library neither prints nor ends the
// process. loop.h has the replacements.
#pragma once

#include <cstdio>
#include <iostream>

#define VL_USER_FATAL
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_STOP_MAYBE
#define VL_USER_WARN

void vl_stop_maybe(const char* file, int line, const char* scope, bool maybe);
std::FILE* lcdcheck_design_output();

#define VL_PRINTF(...) std::fprintf(lcdcheck_design_output(), __VA_ARGS__)

// $fdisplay reaches these through the descriptors 1, 32'h8000_0001 and 32'h8000_0002.
#undef stdout
#undef stderr
#define stdout lcdcheck_design_output()
#define stderr lcdcheck_design_output()
