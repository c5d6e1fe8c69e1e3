#include "tb/design/z_literals.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "tb/design/tokens.h"

namespace lcdcheck {
namespace {

/// Follows the tokens of a source, to tell when they are a variable's new value.
class ValueFinder {
 public:
  bool in_value() const { return assigning_ && !compared_ && !in_set_; }

  void take(std::string_view token) {
    constexpr std::array kKeepZ = {"assign", "wire", "tri",      "tri0",      "tri1",
                                   "wand",   "wor",  "defparam", "parameter", "localparam"};
    if (token == "(" || token == "[" || token == "{") ++depth_;
    if (token == ")" || token == "]" || token == "}") --depth_;
    if (token == ";" || token == "output") keeps_z_ = false;
    if (std::count(kKeepZ.begin(), kKeepZ.end(), token) != 0) keeps_z_ = true;

    if (token == ";" || keeps_z_ || depth_ < value_depth_) assigning_ = false;
    if ((token == "=" || token == "<=") && !keeps_z_ && !assigning_) {
      assigning_ = true;
      value_depth_ = depth_;
    }

    // What is compared with Z is the literal after the operator, or the set after `inside`.
    if (token == "inside") in_set_ = assigning_;
    if (token == "}") in_set_ = false;
    if (token.find_first_not_of(" \t\r\n") == std::string_view::npos) return;
    const bool is_width = token.find_first_not_of("0123456789") == std::string_view::npos;
    if (!is_width) compared_ = token.substr(0, 2) == "==" || token.substr(0, 2) == "!=";
  }

 private:
  int depth_ = 0;
  int value_depth_ = 0;
  bool assigning_ = false;
  bool keeps_z_ = false;
  bool compared_ = false;
  bool in_set_ = false;
};

}  // namespace

std::string without_z_in_variables(std::string verilog) {
  ValueFinder finder;
  for (std::size_t at = 0; at < verilog.size();) {
    const std::string_view rest = std::string_view(verilog).substr(at);
    const std::string_view token = rest.substr(0, token_length(rest));
    if (token[0] == '\'' && finder.in_value()) {
      const auto begin = verilog.begin() + at;
      std::replace_if(
          begin, begin + token.size(), [](char c) { return c == 'z' || c == 'Z'; }, '0');
    }
    finder.take(token);
    at += token.size();
  }
  return verilog;
}

}  // namespace lcdcheck
