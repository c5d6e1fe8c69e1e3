#include "tb/library/bench_clock.h"

#include <cmath>
#include <set>
#include <systemc>

#include "tb/bridge/lookahead.h"

namespace lcdcheck {
namespace {

void gather_rates(const std::vector<sc_core::sc_object*>& objects, std::set<std::int64_t>& rates) {
  for (const sc_core::sc_object* object : objects) {
    if (const auto* clock = dynamic_cast<const sc_core::sc_clock*>(object)) {
      rates.insert(std::llround(1 / clock->period().to_seconds()));
    } else if (const auto* bridge = dynamic_cast<const Lookahead*>(object)) {
      if (const std::optional<Frequency> rate = bridge->first_clock()) rates.insert(rate->hz());
    }
    gather_rates(object->get_child_objects(), rates);
  }
}

}  // namespace

std::optional<Frequency> bench_clock() {
  std::set<std::int64_t> rates;
  gather_rates(sc_core::sc_get_top_level_objects(), rates);
  rates.erase(0);
  if (rates.size() != 1) return std::nullopt;
  return Frequency::from_hz(*rates.begin());
}

}  // namespace lcdcheck
