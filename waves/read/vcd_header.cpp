#include "waves/read/vcd_header.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "models/core/text.h"
#include "waves/read/limits.h"
#include "waves/read/sample_rate.h"

namespace lcdcheck {
namespace {

/// Moves a "[7:0]" or "[3]" from the end of the name to the range, if it fits `width`. One that
/// does not is an array's index, and part of the name.
void read_range(Signal& signal, int width) {
  signal.left = width - 1;
  const std::string_view name = signal.name;
  const std::size_t open = name.rfind('[');
  if (open == std::string_view::npos || open == 0 || name.back() != ']') return;
  const std::string_view inside = name.substr(open + 1, name.size() - open - 2);
  const std::size_t colon = inside.find(':');
  const auto left = integer_in<int>(trimmed(inside.substr(0, colon)));
  const auto right =
      colon == std::string_view::npos ? left : integer_in<int>(trimmed(inside.substr(colon + 1)));
  if (!left || !right || std::abs(std::int64_t{*left} - *right) + 1 != width) return;
  if (std::abs(std::int64_t{*left}) > 1 << 30) return;
  signal.left = *left;
  signal.right = *right;
  signal.ranged = true;
  signal.name.resize(open);
}

bool holds_levels(std::string_view type) {
  return type.find("real") == std::string_view::npos && type != "string" && type != "event" &&
         type != "parameter";
}

class HeaderReader {
 public:
  HeaderReader(TextInput& input, const ReadOptions& options) : input_(input), options_(options) {
    header_.declarations.untimed = fmt::format(
        "{} has no $timescale, so its times have no unit; put a line such as "
        "'$timescale 1ns $end' at its top",
        input.name());
  }

  VcdHeader read() {
    std::string_view keyword = next();
    while (keyword[0] != '$') keyword = next();  // What a tool printed before the dump.
    for (; keyword != "$enddefinitions"; keyword = next()) {
      // Migen goes straight on to the values.
      if (keyword == "$dumpvars" || keyword[0] == '#') {
        input_.move_to(keyword.data());
        break;
      }
      read_section(keyword);
    }
    header_.declarations.nets = header_.nets.size();
    return std::move(header_);
  }

 private:
  void read_section(std::string_view keyword) {
    if (keyword == "$var") return read_variable();
    if (keyword == "$scope") return enter_scope();
    if (keyword == "$upscope") return leave_scope();
    if (keyword == "$timescale") return read_timescale();
    if (keyword == "$comment") return read_comment();
    if (keyword[0] != '$') {
      input_.fail(fmt::format("{} stands where the VCD header should have a keyword such as $var",
                              in_quotes(keyword)));
    }
    if (keyword != "$end" && !skip_vcd_section(input_)) fail_cut();
  }

  std::string_view next() {
    const std::string_view word = input_.word();
    if (word.empty()) fail_cut();
    return word;
  }

  [[noreturn]] void fail_cut() const {
    input_.fail("the file is cut off in its header, before $enddefinitions; write it again");
  }

  /// The words up to `$end`. A range is joined to its name, and an escaped name is unescaped.
  std::string read_name() {
    std::string name;
    for (std::string_view word = next(); word != "$end"; word = next()) {
      if (word == "$var" || word == "$enddefinitions") {
        input_.fail(fmt::format("the declaration before {} has no $end", word));
      }
      if (!name.empty() && word[0] != '[') name += ' ';
      name += word.substr(name.empty() && word[0] == '\\' ? 1 : 0);
      if (scope_.size() + name.size() > kLongestName) {
        input_.fail(fmt::format("a name with its scopes is longer than the limit of {} characters",
                                kLongestName));
      }
    }
    return name;
  }

  void enter_scope() {
    if (outer_lengths_.size() == kDeepestScope) {
      input_.fail(fmt::format("scopes nest deeper than the limit of {}", kDeepestScope));
    }
    const std::string name = next() == "$end" ? "" : read_name();
    outer_lengths_.push_back(scope_.size());
    if (!scope_.empty() && !name.empty()) scope_ += '.';
    scope_ += name;
  }

  void leave_scope() {
    read_name();
    if (outer_lengths_.empty()) return;
    scope_.resize(outer_lengths_.back());
    outer_lengths_.pop_back();
  }

  void read_variable() {
    Signal signal;
    signal.scope = scope_;
    signal.logic = holds_levels(next());
    const std::string_view size = next();
    if (size[0] == '[') input_.fail("the width " + in_quotes(size) + kExtendedVcdAdvice);
    const auto width = integer_in<int>(size);
    if (!width || *width < 0 || *width > kWidestSignal) {
      input_.fail(fmt::format("a $var has the width {}, and the limit is {} bits", in_quotes(size),
                              kWidestSignal));
    }
    signal.logic &= *width > 0;
    std::string id(next());
    signal.name = read_name();
    if (signal.name.empty()) input_.fail("a $var needs a type, a width, an identifier and a name");
    read_range(signal, std::max(*width, 1));
    if (!options_.keep || options_.keep(signal)) keep(std::move(signal), std::move(id));
  }

  void keep(Signal signal, std::string id) {
    declared_bytes_ += 2 * sizeof signal + signal.scope.size() + signal.name.size() + id.size();
    if (declared_bytes_ > kMostDeclaredBytes) {
      input_.fail(fmt::format("the list of signals takes over {} GiB; dump fewer scopes",
                              kMostDeclaredBytes >> 30));
    }
    signal.net = header_.nets.try_emplace(std::move(id), header_.nets.size()).first->second;
    header_.declarations.signals.push_back(std::move(signal));
  }

  void read_timescale() {
    const std::string text = lower_case(read_name());
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const auto count = integer_in<std::int64_t>(std::string_view(text).substr(0, digits));
    const std::string_view unit = trimmed(std::string_view(text).substr(digits));
    std::int64_t femtoseconds = 1;
    for (const std::string_view known : {"fs", "ps", "ns", "us", "ms", "s"}) {
      constexpr std::int64_t kLongestTick = 1'000'000'000'000'000'000;
      if (unit == known && count && *count > 0 && *count <= kLongestTick / femtoseconds) {
        header_.femtoseconds_per_tick = *count * femtoseconds;
        header_.declarations.untimed.clear();
        return;
      }
      femtoseconds *= 1000;
    }
    input_.fail(fmt::format("{} is not a timescale; write one such as '1 ns'", in_quotes(text)));
  }

  /// libsigrok writes "Acquisition with 6/8 channels at 500 kHz".
  void read_comment() {
    constexpr std::size_t kEnough = 100;
    std::string text;
    for (std::string_view word = next(); word != "$end"; word = next()) {
      if (text.size() < kEnough) text.append(word.substr(0, kEnough)) += ' ';
    }
    const std::size_t at = text.find(" at ");
    if (starts_with(text, "Acquisition with ") && at != std::string::npos) {
      header_.declarations.sample_rate = read_sample_rate(text.substr(at + 4));
    }
  }

  TextInput& input_;
  const ReadOptions& options_;
  VcdHeader header_;
  std::string scope_;
  std::vector<std::size_t> outer_lengths_;
  std::size_t declared_bytes_ = 0;
};

}  // namespace

VcdHeader read_vcd_header(TextInput& input, const ReadOptions& options) {
  return HeaderReader(input, options).read();
}

bool skip_vcd_section(TextInput& input) {
  std::string_view word;
  while (!(word = input.word()).empty() && word != "$end") continue;
  return !word.empty();
}

}  // namespace lcdcheck
