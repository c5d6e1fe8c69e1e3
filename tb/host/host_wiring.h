#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tb/host/buses/port_search.h"
#include "tb/rig/host.h"

namespace lcdcheck {

/// The ports of a design that a host drives and looks at. Every function that takes a user's name
/// or number throws Error, without saying where that came from.
class HostWiring {
 public:
  /// An input of the Stimulus, or a bit of Host::View::flags.
  struct Line {
    std::size_t index;
    std::uint64_t ones;  ///< For each of its bits, in the input or in the flags.
    bool inverted;

    std::uint64_t level_for(std::uint64_t value) const {
      return (inverted ? ~value : value) & ones;
    }
  };

  /// `requests` are the --pin options. The other arguments must outlive this.
  HostWiring(const TopModule& top, const PinMap& pins, Stimulus& stimulus,
             std::vector<std::string> requests)
      : top_(top), pins_(pins), stimulus_(stimulus), requests_(std::move(requests)) {}

  // Before the design is built, these add to the stimulus and the taps.

  void attach_bus();
  /// For a program whose waits cannot be known: as many other outputs as there is room for.
  void tap_outputs();
  void tap(const std::string& output);
  /// Gives the input's bits. It starts at 0, or with `idles_high` at 1.
  InputBits claim(const std::string& input, bool idles_high);

  const HostTaps& taps() const { return taps_; }
  const Stimulus& stimulus() const { return stimulus_; }
  /// As --pin would say it.
  std::vector<std::string> summary() const;
  const std::vector<std::string>& notes() const { return notes_; }

  Line flag(const std::string& output) const;
  Line input(const std::string& name) const;

  /// Null until attach_bus().
  const Protocol* protocol() const { return port_ ? port_->protocol : nullptr; }
  const std::optional<Line>& line(std::size_t role) const { return bus_lines_[role]; }
  Frequency bus_clock() const { return stimulus_.clocks[clock_].frequency; }

  /// Throws unless the slave port can make this access.
  void check_access(std::uint64_t address, bool write);
  /// Throws unless the data that is written, or read, has room for `value`.
  void check_data(std::uint64_t value, bool write) const;
  /// What goes onto the line of `role` for `address`.
  std::uint64_t address_bits(std::uint64_t address, std::size_t role) const;

 private:
  void choose_clock(const SlavePort& port);
  std::optional<Line> attach(const PortLine& line, const BusRole& role);
  Line add_input(const PortLine& line, std::uint64_t idle);
  Line add_flag(const PinSource& tap);
  PinSource one_output(const std::string& name) const;
  std::optional<Line> known_flag(const PinSource& tap, bool exact) const;
  const InputBits* bits_for(BusRole::Use use) const;
  int lowest_address_bit(const InputBits& bits) const;

  const TopModule& top_;
  const PinMap& pins_;
  Stimulus& stimulus_;
  std::vector<std::string> requests_;

  HostTaps taps_;
  std::optional<SlavePort> port_;
  std::vector<std::optional<Line>> bus_lines_;
  std::size_t clock_ = 0;
  std::optional<std::uint64_t> first_address_;
  std::vector<std::string> notes_;
};

}  // namespace lcdcheck
