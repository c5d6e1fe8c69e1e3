#include "tb/engines/verilator/program/installed.h"

#include <fmt/format.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <optional>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/environment.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

constexpr int kOldestRelease = 5002;
constexpr std::array kSettings = {"VERILATOR_ROOT", "VERILATOR_BIN", "VERILATOR_TEST_FLAGS"};

/// Verilator's own launcher, and not a site's script that may add options.
bool is_usual_launcher(const fs::path& file) {
  std::ifstream stream(file);
  std::string line;
  if (!std::getline(stream, line) || !contains(line, "perl")) return false;
  while (std::getline(stream, line)) {
    if (starts_with(line, "sub verilator_bin")) return true;
  }
  return false;
}

/// The release is 0 if `about` is not what -V prints.
InstalledVerilator described_by(const ToolRun& about, const Words& command) {
  InstalledVerilator verilator{command, about.output.substr(0, about.output.find('\n'))};
  int major = 0;
  int minor = 0;
  const std::size_t at = about.output.find("Verilator ");
  if (about.succeeded && at != std::string::npos &&
      std::sscanf(about.output.c_str() + at, "Verilator %d.%d", &major, &minor) == 2) {
    verilator.release = 1000 * major + minor;
  }
  // The built-in value comes first, then the environment's, which may be empty.
  for (const std::string& line : each_after(about.output, "VERILATOR_ROOT ", '\n')) {
    const std::size_t value = line.find_first_not_of(" =");
    // conda pads a path that it has moved with NULs.
    if (value != std::string::npos) verilator.root = line.c_str() + value;
  }
  return verilator;
}

/// `verilator` is a Perl script that takes longer to start than a small design takes to translate.
/// It is left out where all it would do is lift the stack's limit and run the program beside it.
std::optional<InstalledVerilator> without_launcher(const fs::path& launcher) {
  for (const char* variable : kSettings) {
    if (std::getenv(variable) != nullptr) return std::nullopt;
  }
  const Words command = {"/bin/sh", "-c", R"(ulimit -s unlimited 2>/dev/null; exec "$0" "$@")",
                         launcher.parent_path() / "verilator_bin"};
  InstalledVerilator verilator = described_by(run_tool(command + Words{"-V"}), command);
  // In an installation that has been moved, only the launcher knows where the root is.
  std::error_code ignored;
  const fs::path usual_root = launcher.parent_path().parent_path() / "share/verilator";
  if (verilator.release < kOldestRelease || !fs::equivalent(verilator.root, usual_root, ignored)) {
    return std::nullopt;
  }
  return verilator;
}

/// Covers each place in which the usual launcher looks for the program.
std::string stamp_of_installation(const fs::path& launcher) {
  if (!environment("VERILATOR_BIN").empty() || !environment("VERILATOR_TEST_FLAGS").empty())
    return "";
  const fs::path root = environment("VERILATOR_ROOT");
  std::string stamp = launcher.string() + stamp_of(launcher) + root.string();
  for (const fs::path& folder : {launcher.parent_path(), root / "bin", root})
    stamp += stamp_of(folder / "verilator_bin") + "\n";
  return stamp + stamp_of(first_on_path("verilator_bin"));
}

InstalledVerilator by_launcher() {
  const ToolRun about = run_tool({"verilator", "-V"});
  InstalledVerilator verilator = described_by(about, {"verilator"});
  if (verilator.release == 0) {
    throw Error("'verilator -V' does not work:" + excerpt_of(about.output));
  }
  if (verilator.release < kOldestRelease) {
    throw Error(fmt::format("'lcdcheck run' needs Verilator 5, and the one on the PATH is {}.{:03}",
                            verilator.release / 1000, verilator.release % 1000));
  }
  return verilator;
}

}  // namespace

InstalledVerilator find_verilator(const Memo& memo) {
  const fs::path launcher = first_on_path("verilator");
  if (!is_usual_launcher(launcher)) return by_launcher();
  const std::string stamp = stamp_of_installation(launcher);
  if (stamp.empty()) return by_launcher();
  return memo.about("installation", stamp).recall([&] {
    const std::optional<InstalledVerilator> direct = without_launcher(launcher);
    InstalledVerilator verilator = direct ? *direct : by_launcher();
    verilator.stamp = stamp;
    return verilator;
  });
}

}  // namespace lcdcheck
