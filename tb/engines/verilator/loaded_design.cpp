#include "tb/engines/verilator/loaded_design.h"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/units.h"

namespace lcdcheck {
namespace {

// What the slower ways cost: a timestamp outside the edge loop, and a turn of the kernel.
constexpr int kEdgesPerEvaluation = 4;
constexpr int kEdgesPerMeeting = 50;

MakeDesign* load(const std::filesystem::path& shared_object) {
  void* library = dlopen(shared_object.c_str(), RTLD_NOW | RTLD_LOCAL);
  void* make = library != nullptr ? dlsym(library, "lcdcheck_make_design") : nullptr;
  if (make == nullptr) {
    throw Error("cannot load the compiled design: " + printable(dlerror()) +
                ". If programs may not be run from there, set LCDCHECK_CACHE to another folder");
  }
  return reinterpret_cast<MakeDesign*>(make);
}

}  // namespace

LoadedDesign::LoadedDesign(const std::filesystem::path& shared_object, const Job& job,
                           const Rig& rig, const Stimulus& stimulus, bool has_delays)
    : DecoupledDesign("design"),
      job_(job),
      has_delays_(has_delays),
      host_(rig.host()),
      clocks_(stimulus.clocks.size()),
      inputs_(stimulus.inputs.size()) {
  listen();
  link_.clocks = clocks_.data();
  link_.inputs = inputs_.data();
  for (const std::string& plusarg : job.sources.plusargs) arguments_.push_back(plusarg.c_str());
  link_.argument_count = static_cast<int>(arguments_.size());
  link_.arguments = arguments_.data();
  if (job.power_up.kind == PowerUp::Kind::kRandom) {
    // Verilator takes 0 for a seed of its own choice.
    link_.random_seed = static_cast<int>(job.power_up.seed % INT32_MAX) + 1;
  }
  if (job.internals) {
    link_.trace_file = job.internals->file.c_str();
    link_.trace_from_ps = job.internals->from.ps();
    link_.trace_until_ps = job.internals->until.ps();
  }
  compiled_ = load(shared_object)(link_);
  throw_if_failed();

  for (const Stimulus::Change& change : stimulus.changes) {
    if (change.time == Time()) apply(change);
  }
  compiled_->start();
}

void LoadedDesign::listen() {
  link_.listener = this;
  link_.print = [](void* listener, const char* text, std::size_t size) {
    static_cast<LoadedDesign*>(listener)->job_.output.write({text, size});
  };
  link_.explain = [](void* listener, const char* file, int line, const char* message) {
    auto& design = *static_cast<LoadedDesign*>(listener);
    design.halt_file_ = file;
    design.halt_line_ = line;
    design.failure_ = message;
  };
  link_.memory_file = [](void* listener, const char* name) {
    return static_cast<LoadedDesign*>(listener)->job_.memory_files.path_for(name).c_str();
  };
}

Pins LoadedDesign::take_outputs() {
  written_ = link_.pins;
  const PinSet driven = written_ >> DesignLink::kDrivenShift;
  return {static_cast<PinSet>(written_) & kAllPins, ~driven & kAllPins};
}

void LoadedDesign::set_inputs(Readback reading) {
  link_.db = reading.db;
  link_.pulls_sda = reading.pulls_sda;
}

void LoadedDesign::prepare_for(Time now) {
  DecoupledDesign::prepare_for(now);
  if (host_ == nullptr || host_->sleep().until != now) return;
  compiled_->evaluate(now.ps());  // Read data may have come at this very moment.
  before_edges_ = hosts_view();
}

bool LoadedDesign::evaluate(Time now) {
  work_ += kEdgesPerEvaluation;
  compiled_->evaluate(now.ps());
  if (host_ != nullptr) serve_host(now);
  return link_.pins != written_ || !is_settled() || finished();
}

void LoadedDesign::serve_host(Time now) {
  if (before_edges_) wake_host(now, *before_edges_);
  before_edges_.reset();
  while (host_->sleep().is_broken_by(link_.host_flags) && host_->sleep().until != now) {
    wake_host(now, hosts_view());
  }
}

void LoadedDesign::wake_host(Time now, Host::View view) {
  const std::vector<Stimulus::Change>& changes = host_->wake(now, view);
  link_.host_mask = host_->sleep().mask;
  link_.host_levels = host_->sleep().levels;
  for (const Stimulus::Change& change : changes) apply(change);
  if (!changes.empty()) compiled_->evaluate(now.ps());
}

void LoadedDesign::skip_with(const std::string& code, const std::string& headers) {
  skipper_.emplace(*this, compiled_->state(), compiled_->state_size(), [&, this] {
    skip::ModelCode model{code, headers, {}};
    for (const std::size_t* place = compiled_->places(); *place != SIZE_MAX; place += 2)
      model.places.push_back({place[0], place[1]});
    return model;
  });
}

Time LoadedDesign::run_clocks(std::vector<ClockEdges>& clocks, Time limit) {
  work_ += kEdgesPerMeeting;
  if (!skipper_) return run_edges(clocks, limit.ps());
  if (job_.internals && next_edge_ps(clocks) <= job_.internals->until.ps()) {
    if (next_edge_ps(clocks) >= job_.internals->from.ps()) return run_edges(clocks, limit.ps());
    limit = std::min(limit, job_.internals->from);
  }
  return skipper_->run(clocks, limit.ps());
}

Time LoadedDesign::run_edges(std::vector<ClockEdges>& clocks, std::int64_t limit_ps) {
  if (clocks.size() > 1) return VerilatedDesign::run_clocks(clocks, Time::from_ps(limit_ps));
  ClockEdges& clock = clocks.front();
  const std::int64_t from_ps = clock.next_ps;
  const bool must_meet = compiled_->run_clock(clock, limit_ps);
  work_ += (clock.next_ps - from_ps) / clock.whole_ps;
  if (!must_meet) return Time::never();
  const Time now = Time::from_ps(link_.now_ps);
  if (host_ != nullptr) serve_host(now);
  return now;
}

Time LoadedDesign::next_delay() const {
  return std::min({has_delays_ ? Time::from_ps(compiled_->next_delay_ps()) : Time::never(),
                   host_ != nullptr ? host_->sleep().until : Time::never(), next_answer()});
}

Stop LoadedDesign::end(Time now) {
  compiled_->end(now.ps());
  job_.output.finish();
  throw_if_failed();
  job_.memory_files.refuse_z();
  switch (link_.halt) {
    case Halt::kNone:
      return {now, Stop::Cause::kOver};
    case Halt::kFinish:
      return {now, Stop::Cause::kFinish};
    case Halt::kStop:
      return {now, Stop::Cause::kStop, halt_place()};
    default:
      return {now, Stop::Cause::kInterruption};
  }
}

std::string LoadedDesign::halt_place() const {
  const std::string file = printable(job_.names.restored(halt_file_));
  return halt_line_ > 0 ? fmt::format("{}:{}", file, halt_line_) : file;
}

void LoadedDesign::throw_if_failed() const {
  if (link_.halt != Halt::kFailure) return;
  const std::string when = timestamp(Time::from_ps(link_.now_ps));
  if (contains(failure_, "file not found")) throw job_.memory_files.missing(halt_file_);
  job_.memory_files.explain(halt_file_ + ": " + failure_);
  if (contains(failure_, "did not converge")) {
    throw Error(fmt::format(
        "the design never settles at {}: look for a combinational loop, or a # delay that --clock "
        "has made lcdcheck ignore (Verilator: {})",
        when, printable(failure_)));
  }
  throw Error(
      fmt::format("the simulation failed at {}: {}: {}", when, halt_place(), printable(failure_)));
}

}  // namespace lcdcheck
