#include "tests/differential/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "tests/differential/pin_changes.h"
#include "tests/support/process.h"

namespace lcdcheck {
namespace {

/// An X has no one right answer, and a bus that stands still would agree with too much.
bool is_telling(const PinChanges& changes) {
  std::set<std::string> bytes;
  for (const auto& [time, pins] : changes) {
    if (pins.find('x') != std::string::npos) return false;
    bytes.insert(pins.substr(3));
  }
  return bytes.size() >= 16;
}

std::string route_in(const std::string& output) {
  std::string route = "no route note";
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    if (line.rfind("note", 0) != 0) continue;
    if (line.find("ran on Icarus") != std::string::npos) return "Icarus";
    if (line.find("ran on GHDL") != std::string::npos) return "GHDL";
    if (line.find(".v:") != std::string::npos) route = "edited";
  }
  return route;
}

}  // namespace

Comparison compare_with_reference(const GeneratedMaster& master, const std::string& command,
                                  const ScratchFolder& folder) {
  folder.write("design" + master.extension, master.design);
  folder.write("run.sh", fmt::format("{} design{} {} --timeout 300s --out out --emit waves\n",
                                     command, master.extension, master.options));
  folder.write("reference" + master.extension, master.reference);
  folder.write("reference.sh", master.reference_command + " || { cat warnings; false; }\n");

  const Exit reference = run_in(folder.path(), "sh reference.sh");
  const PinChanges expected = changes_printed(reference.output);
  if (reference.status != 0 || !is_telling(expected)) {
    return {"with no sound reference",
            "the generator is at fault:\n" +
                reference.output.substr(reference.output.size() -
                                        std::min<std::size_t>(reference.output.size(), 400))};
  }
  const Exit run = run_in(folder.path(), "sh run.sh");
  folder.write("run.log", run.output);
  const std::string dump = folder / "out/bus.vcd";
  if (run.status > 1 || !std::filesystem::exists(dump)) {
    return {"refused", fmt::format("exit status {}:\n{}", run.status, run.output)};
  }
  return {route_in(run.output), first_differing_change(changes_dumped(dump), expected)};
}

}  // namespace lcdcheck
