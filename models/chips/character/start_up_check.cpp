#include "models/chips/character/start_up_check.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

bool matches(const StartUpFlow::Step& step, const Transfer& transfer) {
  return !is_data(transfer.access) && (transfer.byte & step.mask) == step.bits &&
         (step.instruction == nullptr || step.instruction == transfer.instruction);
}

std::string name_of(const Transfer& transfer) {
  if (is_data(transfer.access)) return is_read(transfer.access) ? "a data read" : "a data write";
  if (transfer.lone_nibble) return fmt::format("the lone nibble {:X}", transfer.byte >> 4);
  return fmt::format("0x{:02X} ({})", transfer.byte, meaning_of(transfer));
}

}  // namespace

std::vector<StartUpFlow::Step> resynchronising_opening(const Instruction* function_set) {
  return {
      {"the nibbles 3, 3, 3, which end the 4-bit mode that the chip was in", nullptr, 0x0F, 0x03},
      {"the third nibble 3", function_set, 0xF0, 0x30},
      {"a function set after the nibbles 3, 3, 3", function_set}};
}

StartUpCheck::StartUpCheck(StartUpFlow flow, bool running)
    : flow_(std::move(flow)), over_(running) {}

void StartUpCheck::follow(const Transfer& transfer, bool four_bit, Ledger& ledger) {
  check_interface(transfer, ledger);
  if (over_) return;

  std::optional<Complaint> complaint = check_wait(transfer, ledger);
  if (!complaint) complaint = check_step(transfer, four_bit);
  over_ = complaint || (flow_.closing.empty() && !wait_);
  if (!over_) return;
  ledger.require(Rule::kInitSequence, !complaint, transfer.end, [&] { return *complaint; });
}

// This fault garbles all that follows, so it is told even after another in the start-up.
void StartUpCheck::check_interface(const Transfer& transfer, Ledger& ledger) {
  if (!transfer.lone_nibble || transfer.instruction == flow_.function_set || interface_reported_) {
    return;
  }
  interface_reported_ = true;
  over_ = true;
  ledger.require(Rule::kInitSequence, false, transfer.end, [&] {
    return Complaint{fmt::format("the chip is in 8-bit mode with only DB7-4 driven, so it took "
                                 "the nibble {:X} for the whole byte 0x{:02X}",
                                 transfer.byte >> 4, transfer.byte),
                     "before anything else, select 4-bit mode: send the lone nibbles 3, 3, 3 and "
                     "2, and from then on keep DL at 0 in every function set"};
  });
}

std::optional<Complaint> StartUpCheck::check_wait(const Transfer& transfer, const Ledger& ledger) {
  const std::optional<Wait> wait = std::exchange(wait_, std::nullopt);
  if (!wait || !ledger.surely_short(transfer.end - wait->from, wait->length)) return std::nullopt;
  return Complaint{
      fmt::format("the start-up waited {} after {}, and the sheet's flow waits {}",
                  to_string(transfer.end - wait->from), wait->after, to_string(wait->length)),
      fmt::format("wait {} or more there, whatever the busy flag says", to_string(wait->length))};
}

std::optional<Complaint> StartUpCheck::check_step(const Transfer& transfer, bool four_bit) {
  const auto in_place_of = [&](std::string_view due) {
    return Complaint{
        fmt::format("the start-up has {} where the sheet's flow has {}", name_of(transfer), due),
        std::string(flow_.advice)};
  };
  const bool after_lone_nibble = std::exchange(after_lone_nibble_, transfer.lone_nibble);

  if (!flow_.opening.empty()) {
    if (std::exchange(polled_, false) && !flow_.opening.front().may_poll_before) {
      return Complaint{fmt::format("the start-up read the busy flag before {}, where the sheet's "
                                   "flow says that it cannot be checked",
                                   flow_.opening.front().name),
                       "use timed waits until the third function set (0x30) has been sent, and "
                       "poll from then on"};
    }
    if (!matches(flow_.opening.front(), transfer)) return in_place_of(flow_.opening.front().name);
    take(flow_.opening.front(), transfer, four_bit);
    flow_.opening.erase(flow_.opening.begin());
    return std::nullopt;
  }
  if (after_lone_nibble && transfer.instruction != flow_.function_set) {
    return in_place_of("a function set in two nibbles, after the lone nibble 2");
  }

  std::vector<Step>& due = flow_.closing;
  const auto step = std::find_if(due.begin(), due.end(),
                                 [&](const Step& each) { return matches(each, transfer); });
  if (step != due.end()) {
    take(*step, transfer, four_bit);
    due.erase(step);
  } else if (is_data(transfer.access) && !due.empty()) {
    std::vector<std::string> names;
    names.reserve(due.size());
    for (const Step& each : due) names.emplace_back(each.name);
    return in_place_of(listed(names, "and"));
  }
  return std::nullopt;
}

void StartUpCheck::take(const Step& step, const Transfer& transfer, bool four_bit) {
  if (step.wait && (four_bit || !step.waits_only_in_four_bit)) {
    wait_ = Wait{step.name, transfer.end, *step.wait};
  }
}

}  // namespace lcdcheck
