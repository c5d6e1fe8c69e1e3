#include "models/module/screen_watch.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/profiles/glass_size.h"

namespace lcdcheck {
namespace {

constexpr Time kPatience = 500_ms;
constexpr int kGapsOfPatience = 4;

// Forgetting only makes an old screen count as new once more.
constexpr std::size_t kMostRemembered = 1 << 17;

// A master that leaves more between two writes has paused.
constexpr Time kSlowestPace = 50_ms;

std::string_view trimmed(std::string_view row) {
  return row.substr(0, row.find_last_not_of(' ') + 1);
}

std::optional<std::size_t> first_wrong_row(const std::vector<std::string>& expected,
                                           const Screen& screen) {
  for (std::size_t row = 0; row < expected.size(); ++row) {
    if (trimmed(expected[row]) != trimmed(screen.text[row])) return row;
  }
  return std::nullopt;
}

std::string text_difference(const std::vector<std::string>& expected, const Screen& screen) {
  const std::size_t row = first_wrong_row(expected, screen).value();
  return fmt::format("row {} shows {}, not {}", row + 1, in_quotes(trimmed(screen.text[row])),
                     in_quotes(trimmed(expected[row])));
}

std::string image_difference(const std::vector<std::string>& expected, const Screen& screen) {
  if (expected.size() != screen.dots.size() || expected[0].size() != screen.dots[0].size()) {
    return fmt::format("the screen has {} x {} dots, and the expected image {} x {}",
                       screen.dots[0].size(), screen.dots.size(), expected[0].size(),
                       expected.size());
  }
  int count = 0;
  std::string first;
  for (std::size_t y = 0; y < expected.size(); ++y) {
    for (std::size_t x = 0; x < expected[y].size(); ++x) {
      if (expected[y][x] == screen.dots[y][x]) continue;
      if (count++ == 0) first = fmt::format("x = {}, y = {}", x, y);
    }
  }
  return fmt::format("the screen differs from the expected image in {} dot{}, first at {}", count,
                     count == 1 ? "" : "s", first);
}

}  // namespace

ScreenWatch::ScreenWatch(const CheckSetup& setup, const ChipBank& chips)
    : expected_(setup.expectation),
      chips_(chips),
      writes_to_fill_(bytes_on_glass(setup.profile)),
      wants_news_(!setup.recorded || expected_.at_any_time),
      history_(chips, writes_to_fill_) {
  if (expected_.text.empty()) return;
  const Screen blank = chips.screen();
  if (expected_.text.size() > blank.text.size()) {
    throw Error(blank.text.empty()
                    ? "this module shows no text of its own; expect an image instead"
                    : fmt::format("{} rows of text are expected, and this glass has {}",
                                  expected_.text.size(), blank.text.size()));
  }
}

void ScreenWatch::on_write(Time now) {
  history_.on_write(now);
  if (!wants_news_) return;
  if (last_write_) last_gap_ = now - *last_write_;
  longest_gap_ = std::max(longest_gap_, last_gap_);
  last_write_ = now;
  if (writes_since_change_) ++*writes_since_change_;
  look_for_news(now);
}

void ScreenWatch::look(Time now) {
  history_.look(now);
  look_for_news(now);
}

void ScreenWatch::look_for_news(Time now) {
  const std::uint64_t fingerprint = chips_.fingerprint();
  if (std::exchange(showing_, fingerprint) == fingerprint) return;
  dots_lit_.reset();
  writes_since_change_ = 0;
  if (seen_.size() == kMostRemembered) seen_.clear();
  if (!seen_.insert(fingerprint).second) return;
  last_news_ = now;
  most_dots_lit_ = 0;
  if (expected_.at_any_time) look_for_expected();
}

void ScreenWatch::look_for_expected() {
  if (text_was_shown_ && image_was_shown_) return;
  const Screen screen = chips_.screen();
  if (!first_wrong_row(expected_.text, screen)) text_was_shown_ = true;
  if (expected_.dots.empty() || expected_.dots == screen.dots) image_was_shown_ = true;
}

bool ScreenWatch::has_settled(Time now) {
  if (!dots_lit_) {
    dots_lit_ = 0;
    for (const std::string& row : chips_.screen().dots) {
      *dots_lit_ += std::count(row.begin(), row.end(), '#');
    }
  }
  was_lit_ = was_lit_ || *dots_lit_ > 0;
  most_dots_lit_ = std::max(most_dots_lit_, *dots_lit_);

  // A design that clears and redraws for ever is best stopped when its picture is whole.
  const Time patience = std::max(kPatience, longest_gap_ * kGapsOfPatience);
  const bool whole = *dots_lit_ == most_dots_lit_;
  return was_lit_ && now - last_news_ >= (whole ? patience : patience + kPatience);
}

// The next write is not yet overdue, and the master has not been all round the glass in vain.
bool ScreenWatch::is_being_drawn(Time now) const {
  if (!last_write_ || writes_since_change_.value_or(writes_to_fill_) >= writes_to_fill_)
    return false;
  const Time ready = chips_.next_status_change(*last_write_);
  const Time execution = ready == Time::never() ? Time() : ready - *last_write_;
  const Time pace = last_gap_ <= kSlowestPace ? last_gap_ : Time();
  return now - *last_write_ <= (execution + pace) * 2;
}

ScreenWatch::View ScreenWatch::view(Time now) const {
  return kept_ ? *kept_ : View{now, chips_.screen(), chips_.dark_chip(), chips_.marks()};
}

void ScreenWatch::judge(const Screen& last, Time end, Ledger& ledger) const {
  const auto complaint = [&](const std::string& difference, const char* help) {
    if (!expected_.at_any_time) return Complaint{difference, help};
    return Complaint{"the expected screen was never shown; at the end, " + difference,
                     "list the transfers to see what was written, or run for longer"};
  };
  if (!expected_.text.empty()) {
    const bool shown = text_was_shown_ || !first_wrong_row(expected_.text, last);
    ledger.require(Rule::kExpectText, shown, end, [&] {
      return complaint(text_difference(expected_.text, last),
                       "if the design redraws for ever, add --expect-any-time");
    });
  }
  if (!expected_.dots.empty()) {
    ledger.require(Rule::kExpectImage, image_was_shown_ || expected_.dots == last.dots, end, [&] {
      return complaint(image_difference(expected_.dots, last),
                       "if the new picture is right, expect this run's screen.png from now on");
    });
  }
}

}  // namespace lcdcheck
