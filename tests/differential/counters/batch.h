#pragma once

#include <string>
#include <vector>

#include "tests/differential/counters/forms.h"

namespace lcdcheck::counters {

struct Circuit {
  std::vector<const Form*> forms;
  std::string options;  ///< For `lcdcheck run`. They choose this circuit, and the rest stand still.
  std::string script;   ///< For a host.
};

/// Many circuits in one model, since a model takes far longer to compile than to run.
struct Batch {
  const Setting& setting;
  std::string design;
  std::vector<Circuit> circuits;
};

/// A circuit follows from the seed and its number, whatever the `size`.
Batch batch_of(const Setting& setting, int seed, int size);

}  // namespace lcdcheck::counters
