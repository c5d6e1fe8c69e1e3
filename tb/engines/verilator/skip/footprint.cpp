#include "tb/engines/verilator/skip/footprint.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace lcdcheck::skip {
namespace {

using SlotSet = std::set<std::size_t>;

/// `sure` has the slots that are written on every way to here.
bool trace(const Node& node, SlotSet& sure, Footprint& footprint);

bool trace_ways(const Node& choice, SlotSet& sure, Footprint& footprint) {
  SlotSet then = sure;
  SlotSet other = std::exchange(sure, {});
  if (!trace(*choice.b, then, footprint) || !trace(*choice.c, other, footprint)) return false;
  std::set_intersection(then.begin(), then.end(), other.begin(), other.end(),
                        std::inserter(sure, sure.end()));
  return true;
}

bool trace(const Node& node, SlotSet& sure, Footprint& footprint) {
  const auto follow = [&](const Node* part) { return trace(*part, sure, footprint); };
  switch (node.op) {
    case Op::kSlot:
      if (sure.count(node.index) == 0) footprint.read.insert(node.index);
      return true;
    case Op::kElement:
      footprint.arrays.insert(node.index);
      return follow(node.a);
    case Op::kStore:
      if (!follow(node.a)) return false;
      footprint.written.insert(node.index);
      sure.insert(node.index);
      return true;
    case Op::kChoice:
      return follow(node.a) && trace_ways(node, sure, footprint);
    case Op::kBlock:
      return std::all_of(node.steps.begin(), node.steps.end(), follow) && follow(node.a);
    default:
      return node.op < Op::kSlot && follow(node.a) && follow(node.b);
  }
}

}  // namespace

std::optional<Footprint> footprint_of(const Node& choice) {
  Footprint footprint;
  SlotSet sure;
  if (!trace_ways(choice, sure, footprint)) return std::nullopt;
  std::set_difference(footprint.written.begin(), footprint.written.end(), sure.begin(), sure.end(),
                      std::inserter(footprint.read, footprint.read.end()));
  return footprint;
}

}  // namespace lcdcheck::skip
