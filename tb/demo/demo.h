#pragma once

#include <string>
#include <vector>

#include "models/core/observer.h"
#include "models/module/setup.h"
#include "tb/report/report.h"

namespace lcdcheck {

/// The reference master, its host driver and one module.
struct Demo {
  std::string name;  ///< For Report::subject.
  CheckSetup setup;  ///< The demo chooses the wiring.
  bool serial = false;
  Observer* observer = nullptr;
};

/// Runs the demos one after another, each from its own time 0. A picture that does not read back,
/// or a module that stays busy, gives an aborted report. Once in a process. Throws Error.
std::vector<Report> run_demos(const std::vector<Demo>& demos);

}  // namespace lcdcheck
