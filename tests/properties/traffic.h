#pragma once

#include <string>

#include "models/module/setup.h"
#include "tests/properties/property.h"
#include "tests/properties/recording.h"

namespace lcdcheck {

/// A module, and what a master does to it.
struct Traffic {
  CheckSetup setup;
  Recording events;
};

/// A master whose pins move in any order, often on a limit or one picosecond to either side of it.
/// It keeps to what judge_naively() understands.
Traffic careless_master(const Seeds& seeds, BusKind bus);

/// The same on any bus, with any settings, and with any pin taking any level now and then.
Traffic wild_master(const Seeds& seeds);

/// The module and a line for each event, to show with a failure.
std::string describe(const Traffic& traffic);

}  // namespace lcdcheck
