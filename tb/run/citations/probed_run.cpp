#include "tb/run/citations/probed_run.h"

#include "tb/os/packet.h"

namespace lcdcheck {

void ProbeRequest::add(std::size_t number, const DrivenBit& bit,
                       const std::vector<FindingEdge>& edges) {
  bits_[number] = &bit;
  for (const FindingEdge& edge : edges) times_.insert(edge.time);
}

std::string ProbeRequest::bytes() const {
  Probes probes;
  for (const auto& each : bits_) each.second->add_probe(probes);
  Packet packet;
  packet.add(probes).add(times_);
  for (const auto& [number, bit] : bits_) packet.add(number).add(bit->instance);
  return packet.bytes();
}

std::string run_with_probes(const Rerun& rerun, const std::string& request) {
  Packet packet(request);
  const auto probes = packet.next<Probes>();
  std::vector<Time> times;
  packet.take(times);
  std::map<std::size_t, std::string> instances;
  for (std::size_t number = 0; packet.has_more();) packet.take(number).take(instances[number]);

  Rerun::Plan plan{times.back() + 1_ps,
                   [](Time, RunningDesign& design) { return design.has_spent_budget(); }};
  plan.probes = &probes;
  const Rerun::Outcome outcome = rerun.run(plan);
  const Sightings sightings = sightings_in(outcome.printed, instances, times);
  std::vector<Rule> rules;
  times.clear();
  for (const Finding& finding : outcome.result.findings) {
    if (finding.time >= sightings.known_before) break;
    rules.push_back(finding.rule);
    times.push_back(finding.time);
  }
  return Packet().add(sightings.all).add(rules).add(times).bytes();
}

ProbedRun::ProbedRun(const std::string& bytes) {
  Packet(bytes).take(sightings_.all).take(rules_).take(times_);
}

bool ProbedRun::repeats(const Finding& finding) const {
  for (std::size_t at = 0; at < rules_.size(); ++at) {
    if (rules_[at] == finding.rule && times_[at] == finding.time) return true;
  }
  return false;
}

}  // namespace lcdcheck
