#pragma once

#include <gmock/gmock.h>

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tests/models/chips/chip_bench.h"

namespace lcdcheck {

/// Matches findings that are a single one of `rule`, whose message or help holds `words`.
inline testing::Matcher<std::vector<Finding>> warns_once(Rule rule, const std::string& words) {
  return testing::ElementsAre(testing::AllOf(IsFindingOf(rule), Mentions(words)));
}

/// A character controller with a master that hands it whole bytes.
class DrivenChip : public ChipBench {
 protected:
  using Bytes = std::initializer_list<int>;
  using Rows = std::vector<std::string>;

  /// The next transfer comes this long after the last. Others are further apart than any wait.
  void wait(Time gap) { gap_ = gap; }

  void instruct(Bytes codes) {
    for (const int code : codes) send(Access::kWriteInstruction, code);
  }
  /// Single strobes on four wires, to a chip in 8-bit mode.
  void instruct_lone(Bytes nibbles) {
    for (const int nibble : nibbles) send(Access::kWriteInstruction, nibble << 4 | 0x0F, true);
  }
  void write(Bytes bytes) {
    for (const int byte : bytes) send(Access::kWriteData, byte);
  }
  void print(std::string_view bytes) {
    for (const char byte : bytes) send(Access::kWriteData, byte);
  }

  void send(Access access, int byte, bool lone_nibble = false) {
    execution_time = transfer(access, byte, std::exchange(gap_, kUsualGap), lone_nibble).time;
  }

  std::uint64_t checks_of(Rule rule) {
    Result result;
    Evidence evidence;
    ledger().report({{rule, Severity::kWarning}}, Time(), result, evidence);
    return result.rules.front().checks;
  }

  /// The screen's text without trailing spaces.
  Rows text() {
    Rows rows = chip().screen().text;
    for (std::string& row : rows) row.erase(row.find_last_not_of(' ') + 1);
    return rows;
  }

  /// Sends random traffic, and expects a new fingerprint whenever the screen is new.
  void expect_fingerprint_to_follow_screen(int transfers) {
    std::mt19937 random(1);
    std::set<std::uint64_t> seen;
    Screen before = chip().screen();
    for (int count = 0; count < transfers; ++count) {
      const std::uint64_t fingerprint = chip().fingerprint();
      const auto access = static_cast<Access>(random() % 4);
      const int bits = access == Access::kWriteInstruction ? 1 + random() % 8 : 8;
      send(access, random() % (1 << bits));
      const Screen after = chip().screen();
      if (chip().fingerprint() == fingerprint) {
        ASSERT_TRUE(after.dots == before.dots && after.text == before.text) << meaning();
      }
      seen.insert(chip().fingerprint());
      before = after;
    }
    EXPECT_GT(seen.size(), 20U);
  }

  std::optional<Figure> execution_time;  ///< Of the last transfer.

 private:
  static constexpr Time kUsualGap = 20_ms;
  Time gap_ = kUsualGap;
};

}  // namespace lcdcheck
