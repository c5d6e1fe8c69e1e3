#pragma once

// GoogleTest matchers for a module's Result. A failure prints the command line's report.
//
//     EXPECT_THAT(lcd.result(), lcdcheck::Passes());

#include <gmock/gmock.h>

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "lcdcheck/reports.h"
#include "lcdcheck/result.h"

namespace lcdcheck {

/// Not for users. The library does not depend on GoogleTest, so the matchers are made here.
namespace detail {

/// How the screen differs, in lines that each begin with a line feed. Empty if it does not.
std::string text_difference(const Screen& screen, const std::vector<std::string>& rows);
std::string image_difference(const Screen& screen, const std::filesystem::path& image);

/// Matches a Result to which `objection` returns nothing.
struct ResultMatcher {
  using is_gtest_matcher = void;

  std::string claim;
  std::function<std::string(const Result&)> objection;

  bool MatchAndExplain(const Result& result, std::ostream* out) const {
    const std::string text = objection(result);
    if (out != nullptr) *out << text;
    return text.empty();
  }
  void DescribeTo(std::ostream* out) const { *out << claim; }
  void DescribeNegationTo(std::ostream* out) const { *out << "not (" << claim << ")"; }
};

}  // namespace detail

/// No rule failed: the command line's exit status 0.
inline testing::Matcher<const Result&> Passes() {
  return detail::ResultMatcher{
      "passes", [](const Result& result) { return result.passed() ? "" : "so it fails"; }};
}

/// `rule` was violated at least once, waived or not. Throws Error if the module has no such rule.
inline testing::Matcher<const Result&> Violates(Rule rule) {
  const std::string id(id_of(rule));
  return detail::ResultMatcher{"violates " + id, [rule, id](const Result& result) {
                                 return result[rule].violations > 0 ? "" : id + " not violated";
                               }};
}

/// The screen's first rows are `rows`. Trailing spaces do not count.
inline testing::Matcher<const Result&> ShowsText(std::vector<std::string> rows) {
  return detail::ResultMatcher{"shows the expected text",
                               [rows = std::move(rows)](const Result& result) {
                                 return detail::text_difference(result.screen, rows);
                               }};
}

/// The screen has the dots of a PNG or PBM, such as a screen.png. Throws Error for a bad file.
inline testing::Matcher<const Result&> ShowsImage(const std::filesystem::path& image) {
  return detail::ResultMatcher{"shows " + image.string(), [image](const Result& result) {
                                 return detail::image_difference(result.screen, image);
                               }};
}

}  // namespace lcdcheck
