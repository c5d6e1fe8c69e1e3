#pragma once

#include <string_view>

namespace lcdcheck::skip {

/// What the generated code calls in Verilator's run-time library, in the C++ that the reader knows.
/// A function that is missing costs only time. A definition in the model's own code comes first.
extern const std::string_view kLibrary;

}  // namespace lcdcheck::skip
