#pragma once

#include "models/core/signal.h"

namespace lcdcheck {

/// What every engine can tell of an elaborated design.
struct Design {
  TopModule top{};
};

}  // namespace lcdcheck
