#pragma once

#include <deque>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "models/systemc/module_shell.h"
#include "tb/cosim/design_output.h"
#include "tb/cosim/lookahead.h"
#include "tb/cosim/memory_files.h"
#include "tb/cosim/runtime/design_link.h"
#include "tb/cosim/source_names.h"
#include "tb/cosim/stimulus.h"

namespace lcdcheck {

/// A design from a shared object, with a channel for each LCD pin that it has.
class LoadedDesign : public Design {
 public:
  /// Where the design's own signals go, and from when until when.
  struct Trace {
    std::string file;
    Time from;
    Time until;
  };

  /// Makes the design and runs its initial blocks. It prints on standard error. Throws Error.
  LoadedDesign(const std::filesystem::path& shared_object, Wiring wiring, const Stimulus& stimulus,
               bool has_delays, SourceNames names, MemoryFiles memory_files,
               std::optional<Trace> trace);
  ~LoadedDesign() override;
  LoadedDesign(const LoadedDesign&) = delete;
  LoadedDesign& operator=(const LoadedDesign&) = delete;

  const Connections& connections() const { return connections_; }
  const sc_core::sc_event& bus_changed() { return BusTap(db_).changed(); }
  std::uint8_t& clock(std::size_t index) { return clocks_[index]; }
  void apply(const Stimulus::Change& change) { inputs_[change.input] = change.value; }

  /// Runs the final blocks. Throws Error if the simulation has failed at any time.
  void end(Time now);

  const DesignOutput& output() const { return output_; }
  const MemoryFiles& memory_files() const { return memory_files_; }
  Halt halt() const { return link_.halt; }
  /// "lcd.v:12", where the design halted itself.
  std::string halt_place() const;

  bool read_inputs() override;
  void write_outputs() override;
  bool evaluate(Time now) override;
  std::optional<Time> run_clock(ClockEdges& clock, Time limit) override;
  bool finished() const override { return link_.halt != Halt::kNone; }
  bool has_delays() const override { return has_delays_; }
  Time next_delay() const override;

 private:
  void make_channels(Wiring wiring);
  void listen();
  void throw_if_failed() const;

  bool has_delays_;
  SourceNames names_;
  MemoryFiles memory_files_;
  DesignOutput output_;
  std::optional<Trace> trace_;
  std::vector<std::uint8_t> clocks_;
  std::vector<std::uint64_t> inputs_;
  DesignLink link_;
  CompiledDesign* compiled_ = nullptr;  ///< Never deleted or unloaded: a failed one cannot be.

  DataBus db_;
  std::deque<sc_core::sc_signal<bool>> signals_;
  sc_core::sc_signal<PinSet> floating_;
  Connections connections_;
  std::uint64_t written_ = 0;

  std::string halt_file_;
  int halt_line_ = 0;
  std::string failure_;
};

}  // namespace lcdcheck
