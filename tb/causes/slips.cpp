#include "tb/causes/slips.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "models/chips/t6963c/commands.h"

namespace lcdcheck {
namespace {

using Crossings = std::vector<std::pair<std::string, Rewiring>>;

constexpr PinSet kRegisterSelects = set_of(Pin::kRs, Pin::kCd);

Pin db(int bit) { return static_cast<Pin>(bit); }

Rewiring nibbles_swapped() {
  Rewiring rewiring;
  for (int bit = 0; bit < 4; ++bit) rewiring.swapped.emplace_back(db(bit), db(bit + 4));
  return rewiring;
}

void add_crossings_of_all_db(int lowest, Crossings& crossings) {
  const std::string name = fmt::format("DB7-{}", lowest);
  Rewiring reversed;
  for (int bit = lowest; bit < 7 + lowest - bit; ++bit) {
    reversed.swapped.emplace_back(db(bit), db(7 + lowest - bit));
  }
  crossings.emplace_back(name + " are in reverse order", reversed);
  if (lowest == 0) crossings.emplace_back("DB7-4 and DB3-0 are swapped", nibbles_swapped());
  crossings.emplace_back(name + " are inverted", Rewiring{{}, kDbPins >> lowest << lowest});
}

void add_crossings_among(PinSet which, Crossings& crossings) {
  const std::vector<Pin> pins = pins_in(which);
  for (const Pin pin : pins) {
    crossings.emplace_back(fmt::format("{} is inverted", label_of(pin)), Rewiring{{}, set_of(pin)});
  }
  for (auto one = pins.begin(); one != pins.end(); ++one) {
    for (auto other = one + 1; other != pins.end(); ++other) {
      crossings.emplace_back(fmt::format("{} and {} are swapped", label_of(*one), label_of(*other)),
                             Rewiring{{{*one, *other}}});
    }
  }
}

bool never_moves(Pin pin, const std::vector<PinEvent>& events) {
  return std::all_of(events.begin(), events.end(),
                     [&](const PinEvent& each) { return each.pins[pin] == events[0].pins[pin]; });
}

bool never_selects_data(const Opening& opening) {
  return !opening.setup.wiring.backpack() &&
         std::all_of(opening.events.begin(), opening.events.end(), [&](const PinEvent& each) {
           return (opening.setup.wiring.has(Pin::kRs) && each.pins.is_low(Pin::kRs)) ||
                  (opening.setup.wiring.has(Pin::kCd) && each.pins.is_high(Pin::kCd));
         });
}

/// Such a rewiring would hide the writes of half a 40x4, faults and all.
bool stills_a_strobe(const Rewiring& rewiring, const std::vector<PinEvent>& events) {
  const auto stills = [&](Pin pin, Pin from) {
    return (set_of(pin) & kStrobePins & ~set_of(Pin::kRdN)) != 0 && never_moves(from, events);
  };
  return std::any_of(rewiring.swapped.begin(), rewiring.swapped.end(), [&](const auto& pair) {
    return stills(pair.first, pair.second) || stills(pair.second, pair.first);
  });
}

/// A rewiring that turns writes into reads hides them, and may so seem to cure their faults. But
/// the data of such a read is the master's, and not what a module would answer.
Replay replay_rewired(const Opening& opening, const Rewiring& rewiring, std::size_t most) {
  const bool moves_reads = (rewiring.moved_pins() & set_of(Pin::kRw, Pin::kRdN)) != 0;
  CheckSetup setup = opening.setup;
  setup.recorded = setup.recorded || moves_reads;
  const auto change = [&](Pins pins) { return rewiring.applied_to(pins); };
  Replay replay = replay_pins(setup, opening.events, most, change);
  return moves_reads && replay.broke(Rule::kReadMismatch) ? Replay{} : replay;
}

void add_slips_of_wires(const Opening& opening, std::vector<Slip>& slips) {
  const CheckSetup& setup = opening.setup;
  const PinSet pins = setup.wiring.connected & ~kDbEnablePins & ~set_of(Pin::kPower, Pin::kFs);
  Crossings crossings;
  for (const Pin pin : pins_in(pins & ~kDbPins)) {
    if (!never_moves(pin, opening.events)) continue;
    crossings.emplace_back(fmt::format("{} is held at the wrong level", label_of(pin)),
                           Rewiring{{}, set_of(pin)});
  }
  if (setup.bus().parallel()) add_crossings_of_all_db(setup.wiring.lowest_db_bit(), crossings);
  add_crossings_among(pins, crossings);
  if (const PinSet selects = pins & kSelectPins; (selects & (selects - 1)) != 0) {
    crossings.emplace_back("the chip selects are inverted", Rewiring{{}, selects});
  }
  // A cure has to give the module some data.
  const bool selects_no_data = never_selects_data(opening);
  for (const auto& [what, rewiring] : crossings) {
    if (stills_a_strobe(rewiring, opening.events)) continue;
    if (selects_no_data && (rewiring.moved_pins() & kRegisterSelects) == 0) continue;
    const auto undone = [&opening, rewiring = rewiring](std::size_t most) {
      return replay_rewired(opening, rewiring, most);
    };
    slips.push_back({what, undone, rewiring, "", (rewiring.moved_pins() & kDbPins) != 0});
  }
}

BackpackMap rewired(BackpackMap map, const Rewiring& rewiring) {
  for (std::optional<Pin>& output : map.outputs) {
    for (const auto& [one, other] : rewiring.swapped) {
      if (output == one || output == other) output = output == one ? other : one;
    }
  }
  return map;
}

void add_slips_of_backpack(const Opening& opening, std::vector<Slip>& slips) {
  const BackpackMap& own = opening.setup.profile.backpack;
  const auto add = [&](const std::string& what, const BackpackMap& map) {
    if (map == own || (map.pins() & kEnablePins) != (own.pins() & kEnablePins)) return;
    const auto undone = [&opening, map](std::size_t most) {
      CheckSetup setup = opening.setup;
      setup.profile.backpack = map;
      return replay_pins(setup, opening.events, most);
    };
    slips.push_back({what, undone, std::nullopt,
                     fmt::format("--backpack {} would prove it; then mend the master, unless the "
                                 "board is wired so",
                                 to_string(map))});
  };
  for (const BackpackMap& map : known_backpack_maps())
    add("the master is written for another backpack's map", map);
  BackpackMap mirrored = own;
  std::reverse(mirrored.outputs.begin(), mirrored.outputs.end());
  add("the bits of each byte are in the wrong order", mirrored);
  Crossings crossings;
  add_crossings_of_all_db(4, crossings);
  add_crossings_among(own.pins(), crossings);
  for (const auto& [what, rewiring] : crossings)
    add(what + " on the backpack", rewired(own, rewiring));
}

/// A strobe's edge, and the pins that it latches.
struct Latch {
  Pin strobe;
  Level from;
  PinSet data;
};

/// With the data of each `group` strobes in reverse order. `group` is a power of two.
std::vector<PinEvent> reordered(std::vector<PinEvent> events, Latch latch, std::size_t group) {
  std::vector<Pins> latched;
  std::vector<std::size_t> next_strobe(events.size(), events.size());
  for (std::size_t at = 1; at < events.size(); ++at) {
    const Pins before = events[at - 1].pins;
    next_strobe[at - 1] = latched.size();
    const bool edge =
        before[latch.strobe] == latch.from && events[at].pins[latch.strobe] != latch.from;
    if (edge && before.is_high(Pin::kCs)) latched.push_back(before);
  }
  for (std::size_t at = 0; at < events.size(); ++at) {
    const std::size_t mirrored = next_strobe[at] ^ (group - 1);
    if (mirrored < latched.size()) events[at].pins.copy(latch.data, latched[mirrored]);
  }
  return events;
}

Slip lowest_bit_first(const Opening& opening) {
  const auto undone = [&opening](std::size_t most) {
    const Latch latch{Pin::kSclk, Level::kLow, set_of(Pin::kSid)};
    return replay_pins(opening.setup, reordered(opening.events, latch, 8), most);
  };
  return {"the bits of each byte are in the wrong order", undone, std::nullopt,
          "shift each byte out with its most significant bit first"};
}

std::uint8_t changed(std::uint8_t byte, const Rewiring& rewiring) {
  return rewiring.applied_to({byte, 0}).high;
}

/// Those of the opening's first transfers that reached a chip.
std::vector<Transfer> taken_transfers(const Opening& opening, std::size_t most) {
  std::vector<Transfer> taken;
  for (const Transfer& transfer : opening.transfers) {
    if (transfer.instruction != nullptr && taken.size() < most) taken.push_back(transfer);
  }
  return taken;
}

/// For a master whose lone nibbles are right, so that the chip pairs the others as it does.
Replay with_halves_swapped(const Opening& opening, std::size_t most) {
  std::vector<Transfer> transfers = taken_transfers(opening, most);
  bool in_halves = !opening.setup.bus().parallel() || !opening.setup.cold();
  for (Transfer& transfer : transfers) {
    if (in_halves && !transfer.lone_nibble)
      transfer.byte = changed(transfer.byte, nibbles_swapped());
    in_halves = in_halves || (!is_data(transfer.access) && transfer.byte >> 4 == 2);
  }
  return replay_bytes(opening.setup, transfers);
}

void add_slips_of_nibbles(const Opening& opening, std::vector<Slip>& slips) {
  const auto add = [&](auto undone) {
    slips.push_back({"the nibbles of each byte are in the wrong order", undone, std::nullopt,
                     "send the high nibble first"});
  };
  add([&opening](std::size_t most) { return with_halves_swapped(opening, most); });
  if (!opening.setup.bus().parallel()) return;
  // One that sends the lone nibbles as the bytes 0x33 and 0x32 has those the wrong way round too.
  add([&opening](std::size_t most) {
    const Latch latch{Pin::kE, Level::kHigh, kDbHighPins};
    return replay_pins(opening.setup, reordered(opening.events, latch, 2), most);
  });
}

/// A T6963C's other data are its commands' arguments, and take the commands' way in a driver.
Replay with_data_changed(const Opening& opening, std::size_t most,
                         const std::function<std::uint8_t(std::uint8_t)>& change) {
  std::vector<Transfer> transfers = taken_transfers(opening, most);
  for (auto transfer = transfers.begin(); transfer != transfers.end(); ++transfer) {
    const bool is_an_argument = transfer->instruction == &t6963c::kSetData &&
                                (transfer + 1 == transfers.end() || !transfer[1].cell);
    if (transfer->access == Access::kWriteData && !is_an_argument) {
      transfer->byte = change(transfer->byte);
    }
  }
  return replay_bytes(opening.setup, transfers);
}

void add_slips_in_data(const Opening& opening, std::vector<Slip>& slips) {
  const auto add = [&](const std::string& what, auto change) {
    const auto undone = [&opening, change](std::size_t most) {
      return with_data_changed(opening, most, change);
    };
    slips.push_back({what + ", in data but not in instructions", undone, std::nullopt,
                     "the wires are right, so look at how the design makes its data", true, true});
  };
  Crossings of_bytes = {{"the nibbles are in the wrong order", nibbles_swapped()}};
  add_crossings_of_all_db(0, of_bytes);
  add_crossings_among(kDbPins, of_bytes);
  for (const auto& [what, rewiring] : of_bytes) {
    add(what, [rewiring = rewiring](std::uint8_t byte) { return changed(byte, rewiring); });
  }
  if (!opening.setup.has_nibbles()) return;
  Crossings of_nibbles;
  add_crossings_of_all_db(4, of_nibbles);
  add_crossings_among(kDbHighPins, of_nibbles);
  for (const auto& [what, rewiring] : of_nibbles) {
    add(what, [rewiring = rewiring](std::uint8_t byte) -> std::uint8_t {
      return (changed(byte, rewiring) & kDbHighPins) | changed(byte << 4, rewiring) >> 4;
    });
  }
}

}  // namespace

std::vector<Slip> possible_slips(const Opening& opening) {
  const bool serial = opening.setup.bus().kind == BusKind::kSerial;
  std::vector<Slip> slips;
  if (opening.setup.wiring.backpack()) add_slips_of_backpack(opening, slips);
  add_slips_of_wires(opening, slips);
  if (serial) slips.push_back(lowest_bit_first(opening));
  if (serial || opening.setup.has_nibbles()) add_slips_of_nibbles(opening, slips);
  add_slips_in_data(opening, slips);
  return slips;
}

}  // namespace lcdcheck
