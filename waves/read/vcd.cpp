#include "waves/read/vcd.h"

#include <fmt/format.h>

#include <algorithm>

#include "models/core/text.h"
#include "models/core/units.h"
#include "waves/read/gaps.h"
#include "waves/read/vcd_header.h"
#include "waves/read/vcd_skim.h"

namespace lcdcheck {
namespace {

__extension__ using Femtoseconds = __int128;

constexpr std::int64_t kFemtosecondsPerSecond = 1'000'000'000'000'000;

/// Verilog's four levels, and the others of VHDL's std_logic.
bool is_level(char c) {
  return c == '0' || c == '1' ||
         std::string_view("xXzZuUwWlLhH-").find(c) != std::string_view::npos;
}

/// "1200", or "3.5" as Migen writes. None if it is no number, or too long for 64 bits.
std::optional<Femtoseconds> read_ticks(std::string_view text, std::int64_t tick) {
  constexpr std::size_t kMostDigits = 20;
  Femtoseconds time = 0;
  std::uint64_t ticks = 0;
  const char* const end = text.data() + text.size();
  auto [next, fault] = std::from_chars(text.data(), end, ticks);
  if (fault != std::errc()) return std::nullopt;
  if (next != end && (*next++ != '.' || static_cast<std::size_t>(end - next) > kMostDigits)) {
    return std::nullopt;
  }
  for (std::int64_t place = tick; next != end; ++next) {
    if (!is_digit(*next)) return std::nullopt;
    time += Femtoseconds{*next - '0'} * (place /= 10);
  }
  return time + Femtoseconds{ticks} * tick;
}

class Body {
 public:
  Body(TextInput& input, const VcdHeader& header, const std::vector<bool>& wanted,
       Listener& listener)
      : input_(input), header_(header), listener_(listener) {
    for (const auto& [id, net] : header.nets) {
      if (!wanted[net]) continue;
      filter_.add(id);
      wanted_.emplace(id, net);
    }
  }

  Ending play() {
    if (header_.declarations.sample_rate) {
      take_sigroks_lines();
    } else {
      for (std::string_view word; skim_lines(), !(word = input_.word()).empty();) take(word);
    }
    Ending ending{std::max(rounded_time(), told_time_)};
    ending.cut_off = cut_ || input_.at_open_end() || input_.was_cut();
    gaps_.note("$dumpoff", "dump", ending);
    if (header_.femtoseconds_per_tick == kFemtosecondsPerSecond) {
      ending.notes.emplace_back(
          "the timescale is 1 s, as it is when the testbench has no `timescale; if so, add one, "
          "since every interval seems far longer than it is");
    }
    return ending;
  }

 private:
  /// A capture's few channels are nearly all wanted, so there is nothing to skim.
  void take_sigroks_lines() {
    for (std::string_view word; !(word = input_.word()).empty();) {
      const std::string_view rest = input_.rest();
      const char* const end = rest.data() + std::min(rest.find('\n'), rest.size());
      if (is_analogue_reading({word.data(), static_cast<std::size_t>(end - word.data())})) {
        input_.move_to(end);
        continue;
      }
      for (take(word); is_word_in_line();) take(input_.word());
    }
  }

  bool is_word_in_line() const {
    const std::string_view rest = input_.rest();
    const auto is_next = [](char c) { return c == '\n' || !is_blank(c); };
    const auto next = std::find_if(rest.begin(), rest.end(), is_next);
    return next != rest.end() && *next != '\n';
  }

  void skim_lines() {
    input_.skip_blanks();
    const char* text = input_.rest().data();
    const char* const end = text + input_.rest().size();
    while (static_cast<std::size_t>(end - text) >= Skim::kBytesNeeded) {
      Skim lines = skim(text, filter_);
      if (lines.length == 0) break;
      for (; lines.finds != 0; lines.finds &= lines.finds - 1) {
        input_.move_to(text + lines.first_found_line());
        take(input_.word());
      }
      text += lines.length;
    }
    input_.move_to(text);
  }

  void take(std::string_view word) {
    switch (word[0]) {
      case '#':
        return take_time(word);
      case 'b':
      case 'B':
        return take_spaced_change(word.substr(1), true);
      case 'r':
      case 'R':
      case 's':
      case 'S':
        return take_spaced_change(word, false);
      case '$':
        return take_keyword(word);
      default:
        if (!is_level(word[0])) return refuse_word(word);
        if (word.size() == 1) return take_spaced_change(word, false);
        take_change(word.substr(0, 1), word.substr(1), false);
    }
  }

  void take_time(std::string_view word) {
    const auto time = read_ticks(word.substr(1), header_.femtoseconds_per_tick);
    if (time && *time >= now_ && *time <= Femtoseconds{kLongestTime.ps()} * 1000) {
      now_ = *time;
    } else if (time && *time < now_) {
      refuse(fmt::format("time runs backwards, from {} to {}; was the file written twice over?",
                         timestamp(rounded_time()), in_quotes(word)));
    } else {
      refuse(
          fmt::format("{} is not a time from 0 to {}", in_quotes(word), to_string(kLongestTime)));
    }
  }

  void take_spaced_change(std::string_view value, bool is_vector) {
    // The identifier may be on a later line, and fetching that overwrites the buffer.
    if (!input_.skip_blanks()) value = held_value_ = value;
    const std::string_view id = input_.word();
    if (id.empty()) {
      cut_ = true;
    } else {
      take_change(value, id, is_vector);
    }
  }

  void take_change(std::string_view value, std::string_view id, bool is_vector) {
    if (!filter_.may_want(id[0], id.size() > 1 ? id[1] : ' ') || off_) return;
    const auto net = wanted_.find(id);
    if (net == wanted_.end() || (input_.at_open_end() && may_be_cut_short(id))) return;
    if (is_vector && !std::all_of(value.begin(), value.end(), is_level)) {
      return refuse(in_quotes(value) + " is not a binary value");
    }
    // Two instants that round to one picosecond keep their order.
    if (now_ != told_now_) {
      told_time_ = std::max(rounded_time(), told_time_ + 1_ps);
      told_now_ = now_;
    }
    listener_.on_value(told_time_, net->second, value);
  }

  bool may_be_cut_short(std::string_view id) const {
    return std::any_of(header_.nets.begin(), header_.nets.end(), [&](const auto& other) {
      return other.first.size() > id.size() && starts_with(other.first, id);
    });
  }

  void take_keyword(std::string_view word) {
    if (word == "$dumpoff") {
      // Its X values say that the dump has stopped, not what the wires did.
      gaps_.add(rounded_time(), listener_);
      off_ = true;
    } else if (word == "$end") {
      off_ = false;
    } else if (word == "$var" || word == "$scope" || word == "$timescale") {
      refuse(fmt::format("{} comes after the values have begun; are two dumps joined here?", word));
    } else if (!starts_with(word, "$dump")) {
      cut_ |= !skip_vcd_section(input_);
    }
  }

  void refuse_word(std::string_view word) {
    refuse(in_quotes(word) +
           (word[0] == 'p' ? kExtendedVcdAdvice : " is neither a time nor a value change"));
  }

  /// The last word of a file that was cut off may be anything.
  void refuse(const std::string& why) {
    if (!input_.at_open_end()) input_.fail(why);
  }

  Time rounded_time() const {
    return Time::from_ps(static_cast<std::int64_t>((now_ + 500) / 1000));
  }

  TextInput& input_;
  const VcdHeader& header_;
  Listener& listener_;
  IdFilter filter_;
  std::unordered_map<std::string_view, std::size_t> wanted_;
  std::string held_value_;

  Femtoseconds now_ = 0;
  Femtoseconds told_now_ = -1;
  Time told_time_ = Time::from_ps(-1);
  bool off_ = false;
  bool cut_ = false;
  Gaps gaps_;
};

class Vcd : public Waveform {
 public:
  Vcd(TextInput input, const ReadOptions& options)
      : input_(std::move(input)), header_(read_vcd_header(input_, options)) {}

  const Declarations& declarations() const override { return header_.declarations; }

  Ending play(const std::vector<bool>& wanted, Listener& listener) override {
    return Body(input_, header_, wanted, listener).play();
  }

 private:
  TextInput input_;
  VcdHeader header_;
};

}  // namespace

bool is_vcd(std::string_view start) {
  // sigrok-cli and Icarus Verilog print lines of their own first, when they dump to a pipe.
  for (start = trimmed(start); starts_with(start, "META ") || starts_with(start, "VCD info:") ||
                               is_analogue_reading(start.substr(0, start.find('\n')));) {
    start = trimmed(start.substr(std::min(start.find('\n'), start.size())));
  }
  const auto keywords = {"$date",  "$version", "$comment",   "$timescale",     "$timezero",
                         "$scope", "$var",     "$attrbegin", "$enddefinitions"};
  return std::any_of(keywords.begin(), keywords.end(),
                     [&](const char* keyword) { return starts_with(start, keyword); });
}

std::unique_ptr<Waveform> read_vcd(TextInput input, const ReadOptions& options) {
  return std::make_unique<Vcd>(std::move(input), options);
}

}  // namespace lcdcheck
