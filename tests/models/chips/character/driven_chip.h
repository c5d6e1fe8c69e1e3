#pragma once

#include <gmock/gmock.h>

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "models/chips/chip.h"
#include "tests/support/findings.h"

namespace lcdcheck {

/// Matches findings that are a single one of `rule`, whose message or help holds `words`.
inline testing::Matcher<std::vector<Finding>> warns_once(Rule rule, const std::string& words) {
  return testing::ElementsAre(testing::AllOf(IsFindingOf(rule), Mentions(words)));
}

/// A character controller with a master that hands it whole bytes.
class DrivenChip : public testing::Test {
 protected:
  using Bytes = std::initializer_list<int>;
  using Rows = std::vector<std::string>;
  using Maker = std::unique_ptr<Chip> (*)(const Profile&, const ChipStart&);

  void attach(Maker make, const Profile& profile, const ChipStart& start) {
    chip = make(profile, start);
    ledger = Ledger();
  }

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
  Answer read() {
    const Answer answer = chip->data();
    send(Access::kReadData, answer.byte);
    return answer;
  }
  /// Long after the last instruction has ended.
  Answer status() {
    const Answer answer = chip->status({now_ + 1_s, now_});
    send(Access::kReadStatus, answer.byte);
    return answer;
  }

  void send(Access access, int byte, bool lone_nibble = false) {
    now_ += gap_;
    gap_ = kUsualGap;
    last_ = {now_ - 500_ns, now_, access, static_cast<std::uint8_t>(byte), 1, lone_nibble};
    const Execution execution = chip->execute(last_, ledger);
    last_.instruction = execution.instruction;
    last_.operand = execution.operand;
    execution_time = execution.time;
  }

  std::string last_meaning() const { return meaning_of(last_); }
  std::vector<Finding> findings() const { return ledger.findings(); }

  std::uint64_t checks_of(Rule rule) const {
    Result result;
    Evidence evidence;
    ledger.report({{rule, Severity::kWarning}}, now_, result, evidence);
    return result.rules.front().checks;
  }

  /// The screen's text without trailing spaces.
  Rows text() const {
    Rows rows = chip->screen().text;
    for (std::string& row : rows) row.erase(row.find_last_not_of(' ') + 1);
    return rows;
  }

  Rows dots(int x, int y, int width, int height) const {
    const Screen screen = chip->screen();
    Rows rows;
    for (int row = y; row < y + height; ++row) rows.push_back(screen.dots.at(row).substr(x, width));
    return rows;
  }

  int lit_dots() const {
    int count = 0;
    for (const std::string& row : chip->screen().dots) {
      for (const char dot : row) count += dot == '#' ? 1 : 0;
    }
    return count;
  }

  /// Sends random traffic, and expects a new fingerprint whenever the screen is new.
  void expect_fingerprint_to_follow_screen(int transfers) {
    std::mt19937 random(1);
    std::set<std::uint64_t> seen;
    Screen before = chip->screen();
    for (int count = 0; count < transfers; ++count) {
      const std::uint64_t fingerprint = chip->fingerprint();
      const auto access = static_cast<Access>(random() % 4);
      const int bits = access == Access::kWriteInstruction ? 1 + random() % 8 : 8;
      send(access, random() % (1 << bits));
      const Screen after = chip->screen();
      if (chip->fingerprint() == fingerprint) {
        ASSERT_TRUE(after.dots == before.dots && after.text == before.text) << last_meaning();
      }
      seen.insert(chip->fingerprint());
      before = after;
    }
    EXPECT_GT(seen.size(), 20U);
  }

  std::unique_ptr<Chip> chip;
  Ledger ledger;
  std::optional<Figure> execution_time;  ///< Of the last transfer.

 private:
  static constexpr Time kUsualGap = 20_ms;
  Time now_;
  Time gap_ = kUsualGap;
  Transfer last_;
};

}  // namespace lcdcheck
