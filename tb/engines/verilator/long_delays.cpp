#include "tb/engines/verilator/long_delays.h"

#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace lcdcheck {
namespace {

constexpr std::string_view kCall = "__VdlySched.delay(";
constexpr int kRealWidth = 32;  // What Verilator rounds a real to.
constexpr double kLargestUnitPs = 1e14;
constexpr double kLongestPs = 9e18;

}  // namespace

LongDelays::LongDelays(const SyntaxTree& modules) {
  for (const SyntaxNode& module : modules) collect(module);
}

void LongDelays::collect(const SyntaxNode& node) {
  if (node.kind == "delay") {
    any_ = true;
    if (!node.children.empty() && node.children[0].kind == "const") {
      constants_.push_back(constant_at(node.line, node.children[0].name));
    }
  }
  for (const SyntaxNode& child : node.children) collect(child);
}

LongDelays::Constant LongDelays::constant_at(int line, const std::string& literal) {
  int width = 0;
  std::uint64_t whole = 0;
  if (std::sscanf(literal.c_str(), "%d'%*[sh]%" SCNx64, &width, &whole) == 2) {
    return {line, static_cast<double>(whole), width};
  }
  return {line, std::strtod(literal.c_str(), nullptr), kRealWidth};
}

std::vector<std::string> LongDelays::options() const {
  if (!any_) return {};
  return {"-fno-life", "-fno-gate"};
}

// A call is delay(ARGUMENT, "FILE", LINE).
std::string LongDelays::mended(const std::string& code) const {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = code.find(kCall); at != std::string::npos; at = code.find(kCall, done)) {
    const std::size_t begin = at + kCall.size();
    const std::size_t end = code.rfind(',', code.find('"', begin));
    const std::size_t line = code.rfind(',', code.find(';', begin)) + 1;
    result.append(code, done, begin - done);
    if (end < begin) return code;
    result += mended_argument(code.substr(begin, end - begin), std::atoi(code.c_str() + line));
    done = end;
  }
  return result.append(code, done);
}

std::string LongDelays::mended_argument(std::string argument, int line) const {
  if (argument.find('(') == std::string::npos) {
    // The XML does not give the time unit, but only the right one wraps to what Verilator got.
    char* end = nullptr;
    const std::uint64_t wrapped = std::strtoull(argument.c_str(), &end, 0);
    for (double unit = 1; *end == 'U' && unit <= kLargestUnitPs; unit *= 10) {
      for (const Constant& constant : constants_) {
        if (constant.line != line || constant.width >= 64) continue;
        if (constant.value * unit > kLongestPs) continue;
        const std::uint64_t ps = std::llround(constant.value * unit);
        if (ps % (std::uint64_t{1} << constant.width) == wrapped) return std::to_string(ps) + "ULL";
      }
    }
    return argument;
  }
  // A real: VL_RTOIROUND_I_D(UNIT * VALUE).
  if (argument.rfind("VL_RTOIROUND_I_D", 0) == 0)
    return argument.replace(0, 16, "VL_RTOIROUND_Q_D");
  // An integer: ((IData)(UNIT) * VALUE), inside (MASK & ...) if VALUE is narrow.
  const std::size_t cast = argument.find("((IData)(");
  const std::size_t unit_end = argument.find("ULL)", cast);
  if (unit_end == std::string::npos || argument.find(')', cast + 9) != unit_end + 3)
    return argument;
  return (cast == 0 ? "" : "(") + std::string("((QData)(") + argument.substr(cast + 9);
}

}  // namespace lcdcheck
