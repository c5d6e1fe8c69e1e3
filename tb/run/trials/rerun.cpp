#include "tb/run/trials/rerun.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "tb/design/text/tokens.h"
#include "tb/host/processor.h"
#include "tb/os/files.h"
#include "tb/run/languages.h"

namespace lcdcheck {
namespace {

template <class AnyTokens>
bool has_any_of(const AnyTokens& tokens, std::initializer_list<std::string_view> words) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (is_one_of(tokens[at], words)) return true;
  }
  return false;
}

}  // namespace

Rerun::Outcome Rerun::run(const Plan& plan) const {
  setenv("TMPDIR", job_.work.c_str(), 1);  // So that nothing is left if the copy is killed.
  // The design that is built already would record over the first run's --internals.
  if (!plan.stimulus && plan.probes == nullptr && !job_.internals)
    return {simulate(prepared_, plan)};

  const Temporary work(Temporary::Kind::kFolder);
  SourceNames names(work.path());
  MemoryFiles memory_files(job_.sources);
  DesignOutput output(std::cerr, names, "design");
  Job own{job_.sources, job_.clocked, job_.power_up, {},    job_.cache,
          work.path(),  names,        memory_files,  output};
  own.probes = plan.probes;
  own.every_cycle = job_.every_cycle;
  RunOptions options = options_;
  options.stimulus = plan.stimulus.value_or(options.stimulus);
  options.duration = plan.duration;
  return {simulate(*prepare(own, options, setup_, program_), plan), output.log()};
}

Result Rerun::simulate(Prepared& prepared, const Plan& plan) const {
  CheckSetup setup = setup_;
  setup.wiring = prepared.wiring();
  setup.only_observed = plan.only_observed;
  RunLength length = prepared.length(plan.duration);
  length.has_seen_enough = plan.has_seen_enough;
  Rig rig(setup, plan.observer, length);
  rig.module().filter_drive(plan.filter);
  std::optional<Processor> host;
  if (program_ != nullptr) rig.attach(host.emplace(*program_, *prepared.host, rig, nullptr));
  return rig.result(prepared.engine->simulate(rig).time);
}

bool Rerun::leaves_no_trace() const {
  if (std::any_of(options_.host.begin(), options_.host.end(), is_foreign)) return false;
  if (prepared_.verilog &&
      has_any_of(prepared_.verilog->tokens(),
                 {"$fopen", "$system", "$writememh", "$writememb", "$c", "\"DPI-C\""}))
    return false;
  const auto writes = [](const vhdl::File& file) {
    return has_any_of(file.tokens(), {"write_mode", "append_mode"});
  };
  return prepared_.vhdl == nullptr ||
         std::none_of(prepared_.vhdl->files().begin(), prepared_.vhdl->files().end(), writes);
}

}  // namespace lcdcheck
