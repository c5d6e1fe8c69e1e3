#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "tb/bridge/decoupled_design.h"
#include "tb/engines/engine.h"
#include "tb/engines/verilator/runtime/design_link.h"
#include "tb/engines/verilator/skip/skipper.h"
#include "tb/engines/verilator/watchdog.h"

namespace lcdcheck {

/// A design from a shared object.
class LoadedDesign final : public DecoupledDesign, public skip::Runner {
 public:
  /// Makes the design and runs its initial blocks. Throws Error.
  LoadedDesign(const std::filesystem::path& shared_object, const Job& job, const Rig& rig,
               const Stimulus& stimulus, bool has_delays);
  LoadedDesign(const LoadedDesign&) = delete;
  LoadedDesign& operator=(const LoadedDesign&) = delete;

  std::uint8_t& clock(std::size_t index) { return clocks_[index]; }
  void apply(const Stimulus::Change& change) { inputs_[change.input] = change.value; }

  /// Has it skip idle cycles. These are the design's C++, and must outlive this.
  void skip_with(const std::string& code, const std::string& headers);
  /// Whether it is proved that no pin will change again, unless an input does.
  bool is_idle_for_ever() const { return skipper_ && skipper_->is_endless(); }

  /// The bytes of the model.
  std::string_view state() const { return {compiled_->state(), compiled_->state_size()}; }
  /// What has been evaluated so far, counted in the edges of a lone clock that cost as much.
  std::uint64_t work() const { return work_ + (skipper_ ? skipper_->cost() : 0); }

  /// Runs the final blocks. Throws Error if the simulation has failed at any time.
  Stop end(Time now);

  void prepare_for(Time now) override;
  bool evaluate(Time now) override;
  Time run_clocks(std::vector<ClockEdges>& clocks, Time limit) override;
  bool finished() const override { return link_.halt != Halt::kNone; }
  bool has_delays() const override { return has_delays_; }
  Time next_delay() const override;

 private:
  Pins take_outputs() override;
  void set_inputs(Readback reading) override;
  Time run_edges(std::vector<ClockEdges>& clocks, std::int64_t limit_ps) override;
  std::uint64_t host_mask() const override { return link_.host_mask; }
  void listen();
  Host::View hosts_view() const { return {link_.host_flags, link_.host_data}; }
  void serve_host(Time now);
  void wake_host(Time now, Host::View view);
  std::string halt_place() const;
  void throw_if_failed() const;

  const Job& job_;
  bool has_delays_;
  Host* host_;
  std::optional<Host::View> before_edges_;  ///< Once the host's sleep has run out.
  std::vector<const char*> arguments_ = {"lcdcheck"};
  std::vector<std::uint8_t> clocks_;
  std::vector<std::uint64_t> inputs_;
  DesignLink link_;
  Watchdog watchdog_{link_};
  CompiledDesign* compiled_ = nullptr;  ///< Never deleted or unloaded: a failed one cannot be.

  std::optional<skip::Skipper> skipper_;
  std::uint64_t written_ = 0;
  std::uint64_t work_ = 0;

  std::string halt_file_;
  int halt_line_ = 0;
  std::string failure_;
};

}  // namespace lcdcheck
