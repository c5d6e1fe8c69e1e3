#include "tests/properties/reference.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <string>

namespace lcdcheck {
namespace {

/// The number of an event, or none if the edge is not in the recording.
using At = std::optional<std::size_t>;

struct Pulse {
  std::size_t lead;
  At trail;
};

/// A byte or a nibble, as it was latched.
struct Latched {
  std::size_t at;
  Access access;
  unsigned byte;
  unsigned chips = 1;
};

class Reference {
 public:
  Reference(const CheckSetup& setup, const Recording& events)
      : setup_(setup), profile_(setup.profile), events_(events) {
    if (setup.wiring.serial()) {
      scan_serial();
    } else if (profile_.chip == ChipKind::kT6963c) {
      scan_8080();
    } else {
      scan_6800();
    }
  }

  std::map<Rule, Tally> tallies;

 private:
  Pins before(std::size_t at) const { return events_[at - 1].pins; }
  Pins after(std::size_t at) const { return events_[at].pins; }
  Time span(std::size_t from, std::size_t to) const {
    return events_[to].time - events_[from].time;
  }

  void tally(Rule rule, Time slack) {
    Tally& entry = tallies[rule];
    ++entry.checks;
    if (slack < Time()) ++entry.violations;
    entry.least_slack = std::min(slack, entry.least_slack.value_or(slack));
  }

  void on_one_pin(Rule rule, Figure figure, At from, At to) {
    if (from && to && profile_.has(figure)) tally(rule, span(*from, *to) - profile_[figure].value);
  }

  void between_pins(Rule rule, Figure figure, At from, At to) {
    if (from && to) tally(rule, span(*from, *to) - setup_.settings.skew - profile_[figure].value);
  }

  /// A change that comes with a latching edge is one fault, which the hold has.
  void set_up(Rule rule, Figure figure, PinSet pins, std::size_t latch) {
    between_pins(rule, figure, last_change(events_, pins, latch - 1), latch);
  }

  /// One change ends one hold: that of the last edge before it.
  void hold(Rule rule, Figure figure, PinSet pins, At edge, At next_edge) {
    const At change = edge ? next_change(events_, pins, *edge) : At();
    if (change && (!next_edge || *change < *next_edge)) between_pins(rule, figure, edge, change);
  }

  /// The stretches from an event that makes `active` true to the next that makes `idle` true.
  std::vector<Pulse> pulses(const std::function<bool(Pins)>& active,
                            const std::function<bool(Pins)>& idle) const {
    std::vector<Pulse> found;
    for (std::size_t lead = 1; lead < events_.size(); ++lead) {
      if (active(before(lead)) || !active(after(lead))) continue;
      std::size_t trail = lead;
      while (trail < events_.size() && !idle(after(trail))) ++trail;
      found.push_back({lead, trail < events_.size() ? At(trail) : At()});
    }
    return found;
  }

  std::vector<Pulse> high_pulses(Pin pin) const {
    return pulses([=](Pins pins) { return pins.is_high(pin); },
                  [=](Pins pins) { return pins.is_low(pin); });
  }

  std::vector<Pulse> low_pulses(PinSet all_low) const {
    return pulses([=](Pins pins) { return (pins.high & all_low) == 0; },
                  [=](Pins pins) { return (pins.high & all_low) != 0; });
  }

  unsigned byte_before(std::size_t at) const {
    return (before(at).high | before(at).indeterminate | ~setup_.wiring.connected) & kDbPins;
  }

  unsigned selected(Pins pins) const {
    unsigned chips = profile_.selects.empty() ? 1 : 0;
    for (std::size_t chip = 0; chip < profile_.selects.size(); ++chip) {
      const ChipSelect& select = profile_.selects[chip];
      if ((pins.high & select.pins) == select.high) chips |= 1U << chip;
    }
    return chips;
  }

  /// The last chips that were selected from event `from` to just before event `to`.
  unsigned selected_during(std::size_t from, std::size_t to) const {
    for (std::size_t at = to; at > from; --at) {
      if (selected(before(at)) != 0) return selected(before(at));
    }
    return 0;
  }

  void scan_6800() {
    const std::vector<Pulse> strobes = high_pulses(Pin::kE);
    std::vector<Pulse> own;
    for (std::size_t n = 0; n < strobes.size(); ++n) {
      const auto [rise, fall] = strobes[n];
      if (selected_during(rise, fall.value_or(events_.size())) != 0) own.push_back(strobes[n]);
      scan_address(strobes[n], n + 1 < strobes.size() ? strobes[n + 1].lead + 1 : At());
    }
    for (std::size_t n = 0; n < own.size(); ++n) {
      if (n > 0) scan_cycle(own[n - 1], own[n]);
      if (own[n].trail) scan_strobe(own[n], n + 1 < own.size() ? own[n + 1].trail : At());
      scan_slope(own[n].trail);
      if (selected(after(own[n].lead)) != 0) scan_slope(own[n].lead);
    }
  }

  void scan_address(Pulse strobe, At next_strobe) {
    const auto [rise, fall] = strobe;
    const auto timed_until = [&, rise = rise](std::size_t end) {
      return kSelectPins | (selected_during(rise, end) != 0 ? set_of(Pin::kRs, Pin::kRw) : 0);
    };
    between_pins(Rule::kTas, Figure::kTas, last_change(events_, timed_until(rise + 1), rise), rise);
    if (fall) hold(Rule::kTah, Figure::kTah, timed_until(*fall), fall, next_strobe);

    bool moved = false;
    for (std::size_t at = rise + 1; at < fall.value_or(events_.size()); ++at) {
      const PinSet changed = before(at).changes_to(after(at));
      moved |= selected_during(rise, at + 1) != 0 && (changed & timed_until(at + 1)) != 0;
    }
    if (moved) ++tallies[Rule::kAddressChange].violations;
    if (moved || (fall && selected_during(rise, *fall) != 0))
      ++tallies[Rule::kAddressChange].checks;
  }

  void scan_cycle(Pulse first, Pulse second) {
    if (profile_.chip == ChipKind::kKs0108) {
      on_one_pin(Rule::kTcyce, Figure::kTcyce, first.trail, second.trail);
    } else {
      on_one_pin(Rule::kTcyce, Figure::kTcyce, first.lead, second.lead);
    }
    if (selected(after(second.lead)) != 0) {
      on_one_pin(Rule::kPwel, Figure::kPwel, first.trail, second.lead);
    }
  }

  void scan_strobe(Pulse strobe, At next_fall) {
    const std::size_t rise = strobe.lead;
    const std::size_t fall = strobe.trail.value_or(rise);
    const bool read = before(fall).is_high(Pin::kRw);
    const bool own_width = read && profile_.has(Figure::kPwehRead);
    on_one_pin(Rule::kPweh, own_width ? Figure::kPwehRead : Figure::kPweh, rise, fall);
    if (read) {
      on_one_pin(Rule::kTddr, Figure::kTddr, rise, fall);
    } else {
      const PinSet data = four_bit_ ? kDbHighPins : kDbPins;
      set_up(Rule::kTdsw, Figure::kTdsw, data, fall);
      hold(Rule::kTh, Figure::kTh, data, fall, next_fall);
    }
    latch({fall, access_of(read, before(fall).is_high(Pin::kRs)), byte_before(fall),
           selected_during(rise, fall)});
  }

  void scan_slope(At edge) {
    if (!edge || before(*edge)[Pin::kE] != Level::kUnknown) return;
    const At since = last_change(events_, set_of(Pin::kE), *edge - 1);
    if (since) tally(Rule::kTedge, profile_[Figure::kTedge].value - span(*since, *edge));
  }

  void scan_8080() {
    std::vector<Pulse> strobes = low_pulses(set_of(Pin::kCeN, Pin::kWrN));
    for (const Pulse& read : low_pulses(set_of(Pin::kCeN, Pin::kRdN))) strobes.push_back(read);
    std::sort(strobes.begin(), strobes.end(), [](Pulse a, Pulse b) { return a.lead < b.lead; });

    for (std::size_t n = 0; n < strobes.size(); ++n) {
      const auto [lead, trail] = strobes[n];
      if (!trail) continue;
      const At next_trail = n + 1 < strobes.size() ? strobes[n + 1].trail : At();
      const bool read = after(lead).is_low(Pin::kRdN);
      set_up(Rule::kTcds, Figure::kTcds, set_of(Pin::kCd), *trail);
      hold(Rule::kTcdh, Figure::kTcdh, set_of(Pin::kCd), trail, next_trail);
      if (read) {
        overlap(Rule::kTrd, Figure::kTrd, Pin::kRdN, lead, *trail);
        overlap(Rule::kTacc, Figure::kTacc, Pin::kRdN, lead, *trail);
      } else {
        overlap(Rule::kTwr, Figure::kTwr, Pin::kWrN, lead, *trail);
        set_up(Rule::kTds, Figure::kTds, kDbPins, *trail);
        hold(Rule::kTdh, Figure::kTdh, kDbPins, trail, next_trail);
      }
      latch({*trail, access_of(read, before(*trail).is_low(Pin::kCd)), byte_before(*trail)});
    }
    for (const Pulse& enable : low_pulses(set_of(Pin::kCeN))) {
      on_one_pin(Rule::kTce, Figure::kTce, enable.lead, enable.trail);
    }
  }

  /// An overlap lies on one pin if the other is low from before it until after it.
  void overlap(Rule rule, Figure figure, Pin strobe, std::size_t lead, std::size_t trail) {
    const auto stays_low = [&](Pin pin) {
      return before(lead).is_low(pin) && after(trail).is_low(pin);
    };
    if (stays_low(strobe) || stays_low(Pin::kCeN)) {
      on_one_pin(rule, figure, lead, trail);
    } else {
      between_pins(rule, figure, lead, trail);
    }
  }

  /// A clock edge that comes together with an edge of CS is the module's.
  bool enabled(std::size_t at) const {
    return before(at).is_high(Pin::kCs) || after(at).is_high(Pin::kCs);
  }

  void scan_serial() {
    std::vector<Pulse> frames = high_pulses(Pin::kCs);
    if (after(0).is_high(Pin::kCs)) {
      frames.insert(frames.begin(), {0, next_change(events_, set_of(Pin::kCs), 1)});
    }
    std::vector<Pulse> clocks = high_pulses(Pin::kSclk);
    clocks.erase(std::remove_if(clocks.begin(), clocks.end(),
                                [&](Pulse clock) { return !enabled(clock.lead); }),
                 clocks.end());
    scan_clocks(clocks);

    for (const Pulse& frame : frames) {
      std::vector<Pulse> within;
      std::copy_if(clocks.begin(), clocks.end(), std::back_inserter(within), [&](Pulse clock) {
        return clock.lead >= frame.lead && clock.lead <= frame.trail.value_or(events_.size());
      });
      if (within.empty()) continue;
      if (frame.lead > 0) between_pins(Rule::kTcss, Figure::kTcss, frame.lead, within[0].lead);
      between_pins(Rule::kTcsh, Figure::kTcsh, within.back().lead, frame.trail);
      scan_bits(within);
    }
  }

  void scan_clocks(const std::vector<Pulse>& clocks) {
    for (std::size_t n = 0; n < clocks.size(); ++n) {
      const auto [rise, fall] = clocks[n];
      At previous_fall = last_change(events_, set_of(Pin::kSclk), rise - 1);
      const bool ended_a_bit = n > 0 && clocks[n - 1].trail == previous_fall;
      if (previous_fall && !ended_a_bit && !enabled(*previous_fall)) previous_fall.reset();
      on_one_pin(Rule::kTshw, Figure::kTshw, rise, fall);
      on_one_pin(Rule::kTslw, Figure::kTslw, previous_fall, rise);
      on_one_pin(Rule::kTscyc, Figure::kTscyc, previous_fall, fall);
      set_up(Rule::kTsds, Figure::kTsds, set_of(Pin::kSid), rise);
      hold(Rule::kTsdh, Figure::kTsdh, set_of(Pin::kSid), rise,
           n + 1 < clocks.size() ? clocks[n + 1].lead : At());
    }
  }

  /// 11111, RW, RS, 0; then for each byte its high nibble, 0000, its low nibble, 0000.
  void scan_bits(const std::vector<Pulse>& clocks) {
    std::string bits;
    for (const Pulse& clock : clocks) bits += before(clock.lead).is_high(Pin::kSid) ? '1' : '0';
    for (std::size_t sync = bits.find("11111"); sync != std::string::npos;) {
      const std::size_t next_sync = bits.find("11111", sync + 8);
      for (std::size_t at = sync + 8; at + 16 <= std::min(next_sync, bits.size()); at += 16) {
        const unsigned byte = std::stoi(bits.substr(at, 4) + bits.substr(at + 8, 4), nullptr, 2);
        const Latched whole{clocks[at + 15].lead, access_of(false, bits[sync + 6] == '1'), byte};
        wait_for_ready(whole);
        execute(whole);
      }
      sync = next_sync;
    }
  }

  void latch(const Latched& strobe) {
    if (!first_half_) wait_for_ready(strobe);
    if (!four_bit_) {
      execute(strobe);
    } else if (!first_half_) {
      first_half_ = strobe;
    } else {
      // An instruction whose second half is a read ends with whatever the chip answered.
      if (first_half_->access == Access::kWriteInstruction && is_read(strobe.access)) {
        for (const Rule rule : {Rule::kBusy, Rule::kTdsw, Rule::kTh})
          tallies[rule].undecided = true;
      }
      execute({strobe.at, first_half_->access, (first_half_->byte & 0xF0) | strobe.byte >> 4});
      first_half_.reset();
    }
  }

  void wait_for_ready(const Latched& access) {
    if (access.access == Access::kReadStatus) return;
    std::optional<Time> slack;
    for (const auto& [chip, ready] : ready_at_) {
      if ((access.chips >> chip & 1) == 0) continue;
      slack = std::min(events_[access.at].time - ready, slack.value_or(Time::never()));
    }
    if (slack) tally(Rule::kBusy, *slack);
  }

  void execute(const Latched& access) {
    if (access.access == Access::kReadStatus) return;
    const Figure figure = is_data(access.access) ? Figure::kExecuteData : instruction(access.byte);
    for (unsigned chip = 0; chip < 3; ++chip) {
      if ((access.chips >> chip & 1) != 0) {
        ready_at_[chip] = events_[access.at].time + profile_[figure].value;
      }
    }
  }

  /// Follows the function sets, and returns the instruction's execution time.
  Figure instruction(unsigned byte) {
    const bool st7920 = profile_.chip == ChipKind::kSt7920;
    if (!st7920 && profile_.chip != ChipKind::kHd44780) return Figure::kExecute;
    if ((byte & 0xE0) == 0x20) {
      const bool lone_nibble = setup_.wiring.four_wires() && !four_bit_;
      if (!lone_nibble) extended_ = st7920 && (byte & 0x04) != 0;
      four_bit_ = (byte & 0x10) == 0;
      return st7920 && ++function_sets_ == 2 ? Figure::kExecuteSecondInit : Figure::kExecute;
    }
    if (!extended_ && byte == 0x01) return Figure::kExecuteClear;
    if (!extended_ && (byte & 0xFE) == 0x02) return Figure::kExecuteHome;
    return Figure::kExecute;
  }

  const CheckSetup& setup_;
  const Profile& profile_;
  const Recording& events_;

  std::map<unsigned, Time> ready_at_;
  std::optional<Latched> first_half_;
  bool four_bit_ = false;
  bool extended_ = false;
  int function_sets_ = 0;
};

}  // namespace

std::map<Rule, Tally> judge_naively(const CheckSetup& setup, const Recording& events) {
  return Reference(setup, events).tallies;
}

}  // namespace lcdcheck
