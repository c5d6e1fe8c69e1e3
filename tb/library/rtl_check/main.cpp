// lcdcheck_add_test runs this with the arguments that it gives Verilator. A bench of the user's own
// takes the RTL as it is, so this warns of each construct that `lcdcheck run` would route round.

#include <fmt/format.h>

#include <iostream>

#include "models/core/text.h"
#include "tb/engines/verilator/program/parser.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

/// Any output may be a pin.
Attachments outputs_of(const TopModule& top) {
  Attachments attachments;
  for (const Signal& port : top.ports) {
    if (port.direction != Signal::Direction::kInput) attachments.pins.push_back(port.path());
  }
  return attachments;
}

void look_at(const Words& arguments) {
  Sources given;
  given.verilator_arguments = arguments;
  const PlainSources sources = plain_sources(given);
  const Temporary work(Temporary::Kind::kFolder);
  SourceNames names(work.path());
  VerilatorParser verilator(sources, names, work.path(), {});

  Pass pass({verilator.installed().release, "awake", true, sources.top}, true);
  Reading reading = read_design(sources, names, true, verilator, pass);
  pass.mend_circuit(reading.text, &verilator, outputs_of(reading.design.top));
  for (const Occurrence& each : pass.occurrences()) {
    if (each.construct->cure.empty()) continue;
    std::cerr << fmt::format(
        "{}: warning: {}; this bench may not show what the chip does\n  help: {}\n",
        printable(each.place), each.what(), each.construct->cure);
  }
}

}  // namespace
}  // namespace lcdcheck

// It only warns, so nothing here stops a build.
int main(int argc, char* argv[]) try {
  lcdcheck::look_at({argv + 1, argv + argc});
} catch (const std::exception& error) {
  std::cerr << "warning: lcdcheck could not look through the RTL: " << error.what() << '\n';
}
