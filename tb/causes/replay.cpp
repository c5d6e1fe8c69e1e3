#include "tb/causes/replay.h"

#include <algorithm>
#include <utility>

#include "lcdcheck/error.h"
#include "models/module/module.h"
#include "models/module/screen_watch.h"

namespace lcdcheck {
namespace {

// A master may go wrong later for reasons of its own, which say nothing about its start-up.
constexpr std::size_t kDataJudged = 64;
// Drawing a screen takes as long as a thousand transfers.
constexpr std::size_t kPausesLookedAt = 4;

class Listener final : public Observer {
 public:
  Replay replay;

  void on_transfer(const Transfer& transfer) override {
    if (transfer.access == Access::kReadStatus || transfer.instruction == nullptr) return;
    replay.transfers.push_back(transfer);
    if (transfer.cell) ++data_;
  }
  void on_violation(Time /*time*/, Rule rule) override {
    if (data_ == 0) replay.broken_early |= rule_set(rule);
    if (data_ < kDataJudged) replay.broken |= rule_set(rule);
  }

 private:
  std::size_t data_ = 0;
};

Transfer executed(const Transfer& sent, ChipBank& chips, Ledger& ledger) {
  Transfer transfer{sent.start, sent.end, sent.access, sent.byte, sent.chips, sent.lone_nibble};
  chips.execute(transfer, ledger);
  return transfer;
}

/// The places of the transfers that the longest pauses follow, and of the last.
std::vector<std::size_t> places_to_look(const std::vector<Transfer>& transfers) {
  std::vector<std::pair<Time, std::size_t>> pauses;
  bool drawn = false;
  for (std::size_t at = 0; at < transfers.size(); ++at) {
    drawn = drawn || transfers[at].cell.has_value();
    const bool last = at + 1 == transfers.size();
    if (drawn)
      pauses.emplace_back(last ? Time::never() : transfers[at + 1].end - transfers[at].end, at);
  }
  const std::size_t kept = std::min(pauses.size(), kPausesLookedAt + 1);
  std::partial_sort(pauses.begin(), pauses.begin() + kept, pauses.end(), std::greater<>());
  std::vector<std::size_t> places(kept);
  for (std::size_t at = 0; at < kept; ++at) places[at] = pauses[at].second;
  return places;
}

bool meets(const ScreenWatch& watch, const ChipBank& chips) {
  Ledger ledger;
  try {
    watch.judge(chips.screen(), Time(), ledger);
  } catch (const Error&) {
    return false;  // It has text that needs a font which this machine lacks, and the real run did
                   // not.
  }
  return ledger.entries().empty();
}

}  // namespace

Replay replay_pins(CheckSetup setup, const std::vector<PinEvent>& events, std::size_t most,
                   const std::function<Pins(Pins)>& change) {
  setup.expectation = {};
  setup.only_observed = true;
  Listener listener;
  Module module(std::move(setup), &listener);
  for (const PinEvent& event : events) {
    if (listener.replay.transfers.size() >= most) break;
    module.set_pins(event.time, change ? change(event.pins) : event.pins);
  }
  if (!events.empty()) module.transfers_before(events.back().time + 1_ps);
  return std::move(listener.replay);
}

Replay replay_bytes(const CheckSetup& setup, const std::vector<Transfer>& transfers) {
  Listener listener;
  Ledger ledger({}, std::nullopt, &listener);
  ChipBank chips(setup);
  for (const Transfer& sent : transfers) listener.on_transfer(executed(sent, chips, ledger));
  return std::move(listener.replay);
}

bool shows_expected(const Opening& opening, const std::vector<Transfer>& transfers) {
  const std::vector<std::size_t> places = places_to_look(transfers);
  Ledger ledger;
  ChipBank chips(opening.setup);
  chips.select_font(has_narrow_font(opening));
  const ScreenWatch watch(opening.setup, chips);
  for (std::size_t at = 0; at < transfers.size(); ++at) {
    executed(transfers[at], chips, ledger);
    if (std::count(places.begin(), places.end(), at) != 0 && meets(watch, chips)) return true;
  }
  return false;
}

bool has_narrow_font(const Opening& opening) {
  return !opening.events.empty() && opening.events.back().pins.is_high(Pin::kFs);
}

}  // namespace lcdcheck
