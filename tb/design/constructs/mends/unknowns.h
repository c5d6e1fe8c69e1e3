#pragma once

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// The role, for twin_of(), of what this edit adds.
inline constexpr std::string_view kUnknownRole = "x";

/// The edit that shows an X on Verilator, which takes each as 0. Each of `variables` gets a twin
/// that is assigned alike, but with 1 for an X, so the two differ in the bits that are unknown.
/// Edits nothing unless that can be done for all of them.
void give_twins_for_unknowns(const Survey& survey, const Variables& variables, Edits& edits);

}  // namespace lcdcheck
