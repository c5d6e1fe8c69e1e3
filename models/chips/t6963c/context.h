#pragma once

#include "models/core/ledger.h"

namespace lcdcheck::t6963c {

/// The transfer being executed, as the place for its warnings. Each check gives back `holds`.
struct Context {
  Time now;
  Ledger& ledger;

  template <class Complain>
  bool require(Rule rule, bool holds, const Complain& complain) const {
    ledger.require(rule, holds, now, complain);
    return holds;
  }

  bool require(Rule rule, bool holds, const char* message, const char* help) const {
    return require(rule, holds, [&] { return Complaint{message, help}; });
  }
};

}  // namespace lcdcheck::t6963c
