#include "tb/host/host_wiring.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/pins/pin_names.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kMostFlags = 64;
constexpr std::size_t kMostInputs = 1000;
// A smaller address that is too wide for its port is likelier a slip than a peripheral's base.
constexpr std::uint64_t kLowestBase = 0x1000;

std::uint64_t ones_of(int width) {
  return width >= 64 ? UINT64_MAX : (std::uint64_t{1} << width) - 1;
}

PinSource tap_on(const InputBits& bits, int bit, bool inverted = false) {
  return {PinSource::Kind::kSignal, bits.port, bits.offset + bit, inverted};
}

/// Whether a clock is named for the bus: `pclk`, `aclk`, or `wb_clk_i` beside `wb_ack_o`.
bool is_named_for(const SlavePort& port, const std::string& clock) {
  const std::vector<std::string> words = words_in_name(clock);
  return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
    return word == "pclk" || word == "aclk" || contains(" " + port.family + " ", " " + word + " ");
  });
}

}  // namespace

void HostWiring::attach_bus() {
  SlavePort port = choose_slave_port(top_, pins_, requests_);
  choose_clock(port);
  for (std::size_t role = 0; role < port.lines.size(); ++role) {
    const std::optional<PortLine>& line = port.lines[role];
    bus_lines_.push_back(line ? attach(*line, port.protocol->roles[role]) : std::nullopt);
  }
  for (std::string& doubt : doubts_about(port, top_, pins_)) notes_.push_back(std::move(doubt));
  port_ = std::move(port);
}

void HostWiring::choose_clock(const SlavePort& port) {
  const std::vector<Stimulus::Clock>& clocks = stimulus_.clocks;
  if (clocks.empty())
    throw Error(
        "--host needs the clock of the bus: give --clock PORT=FREQ, and a slave with no such port "
        "a wrapper that has one");
  const std::string option = std::string(kBusClockPin) + "=";
  std::vector<std::string> names;
  names.reserve(clocks.size());
  for (const Stimulus::Clock& clock : clocks) names.push_back(clock.bit.name);
  for (const std::string& request : requests_) {
    if (!starts_with(lower_case(request), option)) continue;
    const std::string name = request.substr(option.size());
    clock_ = std::find(names.begin(), names.end(), name) - names.begin();
    if (clock_ < names.size()) return;
    throw Error(fmt::format("--pin {}: no --clock is on that port; {}", in_quotes(request),
                            suggest(name, names)));
  }
  if (clocks.size() == 1) return;
  const auto fits = [&](const std::string& name) { return is_named_for(port, name); };
  clock_ = (std::find_if(names.begin(), names.end(), fits) - names.begin()) % names.size();
  notes_.push_back(fmt::format("the host runs on the clock {}; --pin {}PORT chooses another",
                               in_quotes(names[clock_]), option));
}

std::optional<HostWiring::Line> HostWiring::attach(const PortLine& line, const BusRole& role) {
  const InputBits& bits = line.bits;
  if (role.use == BusRole::Use::kReadData) {
    for (int bit = 0; bit < bits.width; ++bit)
      taps_.data.push_back(tap_on(bits, bit, line.inverted));
    return Line{0, ones_of(bits.width), false};
  }
  if (!role.is_input()) return add_flag(tap_on(bits, bits.width - 1, line.inverted));
  if (!stimulus_.drives(bits)) return add_input(line, role.use == BusRole::Use::kCount ? 1 : 0);
  if (role.use == BusRole::Use::kLanes || role.use == BusRole::Use::kCount) return std::nullopt;
  throw Error(fmt::format("--host drives {} as the bus's {}, so nothing else may set it",
                          in_quotes(bits.name), role.name));
}

HostWiring::Line HostWiring::add_input(const PortLine& line, std::uint64_t idle) {
  const bool is_new = !stimulus_.drives(line.bits);
  const Line input{stimulus_.input_for(line.bits), ones_of(line.bits.width), line.inverted};
  if (input.index >= kMostInputs) throw Error("a host can drive 1000 inputs at most");
  if (is_new)
    stimulus_.changes.insert(stimulus_.changes.begin(),
                             {Time(), input.index, input.level_for(idle)});
  return input;
}

InputBits HostWiring::claim(const std::string& input, bool idles_high) {
  const PortLine line = find_line(top_, input, true);
  for (std::size_t role = 0; port_ && role < bus_lines_.size(); ++role) {
    const std::optional<PortLine>& other = port_->lines[role];
    if (bus_lines_[role] && other && other->bits.overlaps(line.bits)) {
      throw Error(in_quotes(input) + " belongs to the bus, which `write` and `read` drive");
    }
  }
  add_input(line, idles_high ? 1 : 0);
  return line.bits;
}

HostWiring::Line HostWiring::input(const std::string& name) const {
  const PortLine line = find_line(top_, name, true);
  return {stimulus_.input_for(line.bits), ones_of(line.bits.width), line.inverted};
}

PinSource HostWiring::one_output(const std::string& name) const {
  const PortLine line = find_line(top_, name, false);
  if (line.bits.width == 1) return tap_on(line.bits, 0, line.inverted);
  const Signal& port = top_.ports[line.bits.port];
  throw Error(fmt::format("{} has {} bits; wait for one, as in '{}[{}]'", in_quotes(name),
                          line.bits.width, printable(port.path()), port.right));
}

/// An open drain is told right only by a tap that is `exact` in its polarity too.
std::optional<HostWiring::Line> HostWiring::known_flag(const PinSource& tap, bool exact) const {
  for (std::size_t index = 0; index < taps_.flags.size(); ++index) {
    const PinSource& other = taps_.flags[index];
    if (other.signal == tap.signal && other.offset == tap.offset &&
        (other.inverted == tap.inverted) == exact) {
      return Line{index, std::uint64_t{1} << index, !exact};
    }
  }
  return std::nullopt;
}

HostWiring::Line HostWiring::add_flag(const PinSource& tap) {
  if (const std::optional<Line> known = known_flag(tap, true)) return *known;
  const std::size_t index = taps_.flags.size();
  if (index == kMostFlags)
    throw Error("a host can watch 64 outputs at most, with those of the bus");
  taps_.flags.push_back(tap);
  return {index, std::uint64_t{1} << index, false};
}

void HostWiring::tap(const std::string& output) { add_flag(one_output(output)); }

void HostWiring::tap_outputs() {
  std::vector<InputBits> outputs;
  for (std::size_t port = 0; port < top_.ports.size(); ++port) {
    const Signal& signal = top_.ports[port];
    const bool is_read_data = !taps_.data.empty() && taps_.data.front().signal == port;
    if (signal.logic && signal.direction == Signal::Direction::kOutput && !is_read_data) {
      outputs.push_back({port, 0, signal.width()});
    }
  }
  std::stable_sort(outputs.begin(), outputs.end(),
                   [](const auto& a, const auto& b) { return a.width < b.width; });
  for (const InputBits& output : outputs) {
    for (int bit = 0; bit < output.width && taps_.flags.size() < kMostFlags; ++bit)
      add_flag(tap_on(output, bit));
  }
  for (const InputBits& output : outputs) {
    if (output.width == 1 && taps_.flags.size() < kMostFlags) add_flag(tap_on(output, 0, true));
  }
}

HostWiring::Line HostWiring::flag(const std::string& output) const {
  for (const bool exact : {true, false}) {
    if (const std::optional<Line> known = known_flag(one_output(output), exact)) return *known;
  }
  throw Error(
      fmt::format("{} cannot be waited for: a driver sees the 64 bits of the narrowest outputs, "
                  "other than the read data",
                  in_quotes(output)));
}

std::vector<std::string> HostWiring::summary() const {
  std::vector<std::string> options;
  for (std::size_t role = 0; port_ && role < bus_lines_.size(); ++role) {
    if (bus_lines_[role]) options.push_back(port_->option_for(role));
  }
  return options;
}

/// Null if the slave port has none.
const InputBits* HostWiring::bits_for(BusRole::Use use) const {
  for (std::size_t role = 0; port_ && role < bus_lines_.size(); ++role) {
    const std::optional<PortLine>& line = port_->lines[role];
    if (line && port_->protocol->roles[role].use == use) return &line->bits;
  }
  return nullptr;
}

// A port that is declared [0:31] counts from its highest bit.
int HostWiring::lowest_address_bit(const InputBits& bits) const {
  const Signal& port = top_.ports[bits.port];
  return port.left >= port.right ? std::clamp(port.index_at(bits.offset), 0, 63) : bits.offset % 64;
}

void HostWiring::check_access(std::uint64_t address, bool write) {
  const std::vector<BusRole>& roles = protocol()->roles;
  const auto missing = [](const BusRole& role) {
    return Error(
        fmt::format("the slave port has no {0}; name it with --pin {0}=SIGNAL", role.name));
  };
  for (std::size_t role = 0; !write && role < roles.size(); ++role) {
    if (roles[role].need == BusRole::Need::kToRead && !bus_lines_[role]) throw missing(roles[role]);
  }
  const InputBits* bits = bits_for(BusRole::Use::kAddress);
  const int lowest = bits != nullptr ? lowest_address_bit(*bits) : 0;
  const std::uint64_t reach = ones_of(lowest + (bits != nullptr ? bits->width : 0));
  const std::uint64_t first = first_address_.value_or(address);
  first_address_ = first;
  const bool fits = (address <= reach || address >= kLowestBase) && (address ^ first) <= reach;
  if (fits && (address & ones_of(lowest)) == 0) return;
  const auto is_address = [](const BusRole& role) { return role.use == BusRole::Use::kAddress; };
  if (bits == nullptr) throw missing(*std::find_if(roles.begin(), roles.end(), is_address));
  if (fits) {
    throw Error(fmt::format(
        "{} begins at bit {}, so it takes byte addresses in steps of {}, and 0x{:X} is none",
        in_quotes(bits->name), lowest, ones_of(lowest) + 1, address));
  }
  const std::uint64_t base = first < kLowestBase ? 0 : first & ~reach;
  throw Error(fmt::format(
      "the address 0x{:X} is not the slave's: {} reaches from 0x{:X} to 0x{:X}{}", address,
      in_quotes(bits->name), base, base + (reach & ~ones_of(lowest)),
      lowest == 0 ? ". If it numbers the registers, divide a byte's offset by their size" : ""));
}

void HostWiring::check_data(std::uint64_t value, bool write) const {
  const InputBits* bits = bits_for(write ? BusRole::Use::kWriteData : BusRole::Use::kReadData);
  if (bits != nullptr) require_fit(value, *bits);
}

std::uint64_t HostWiring::address_bits(std::uint64_t address, std::size_t role) const {
  return port_ && port_->lines[role] ? address >> lowest_address_bit(port_->lines[role]->bits) : 0;
}

}  // namespace lcdcheck
