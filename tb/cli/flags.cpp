#include "tb/cli/flags.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/os/cache.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tb/os/own_files.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

constexpr const char* kPlugin = "liblcdcheck_plugin.so";

/// A shell splits and expands what $(...) gives, and no quotes can keep it from that.
bool is_plain_word(const std::string& path) {
  return path.find_first_of(" \t\n\"'*?[$,;&|<>()`\\#") == std::string::npos;
}

/// A link with a plain name of 32 characters, which is the longest path of a library that GHDL 2.0
/// survives. It is made afresh if it has gone, and must be the user's own.
std::string short_link_to(const std::filesystem::path& file) {
  constexpr std::size_t kLongest = 32;
  constexpr std::size_t kFewestDigits = 6;
  const std::string digits = digest_of(fmt::format("{} {}", geteuid(), file.string()));
  for (const std::string& folder : {environment("XDG_RUNTIME_DIR"), std::string("/tmp")}) {
    std::string link = folder + "/lcdcheck-";
    if (folder.empty() || !is_plain_word(link) || link.size() + kFewestDigits > kLongest) continue;
    link += digits.substr(0, kLongest - link.size());
    std::error_code ignored;
    std::filesystem::create_symlink(file, link, ignored);
    struct stat status {};
    const bool own = lstat(link.c_str(), &status) == 0 && status.st_uid == geteuid();
    if (own && std::filesystem::read_symlink(link, ignored) == file) return link;
  }
  throw Error(fmt::format(
      "cannot make a link to {} in /tmp; set XDG_RUNTIME_DIR to a folder with a short name",
      in_quotes(file.string())));
}

std::string plain_name_of(const std::filesystem::path& folder) {
  return is_plain_word(folder) ? folder.string() : short_link_to(folder);
}

std::string own_folder() { return plain_name_of(own_file(kPlugin).parent_path()); }

std::string installed(std::string_view name) {
  return own_folder() + "/" + own_file(name).filename().string();
}

// As library files, they add no top module.
Words icarus_flags() {
  return {"-m", installed("lcdcheck.vpi"),  "-l", installed("lcdcheck.v"),
          "-l", installed("lcdcheck_vpi.v")};
}

// conda's Verilator links with a linker that does not see the system's libraries.
Words verilator_flags() {
  return {"--timing",
          "-v",
          installed("lcdcheck.v"),
          "-v",
          installed("lcdcheck_dpi.sv"),
          installed(kPlugin),
          "-LDFLAGS",
          "-Wl,--allow-shlib-undefined,-rpath," + own_folder()};
}

// An analysed library suits one GHDL alone, so it is made here and not when lcdcheck is built.
Words ghdl_flags() {
  const std::string text = replaced(read_whole(own_file("lcdcheck.vhd.in")), "@PLUGIN@",
                                    short_link_to(own_file(kPlugin)));
  const auto analyse = [&](const std::filesystem::path& folder) {
    write_whole(folder / "lcdcheck.vhd", text);
    for (const char* standard : {"--std=93c", "--std=08"}) {
      const ToolRun run = run_tool({"ghdl", "-a", standard, "--work=lcdcheck",
                                    "--workdir=" + folder.string(), folder / "lcdcheck.vhd"});
      if (!run.succeeded) throw Error("GHDL cannot analyse the modules:" + excerpt_of(run.output));
    }
  };
  const std::string entry = "vhdl-" + digest_of(run_tool({"ghdl", "--version"}).output + text);
  return {"-P" + plain_name_of(Cache::of_user().get(entry, analyse))};
}

struct Simulator {
  const char* name;
  Words (*flags)();
};

constexpr std::array kSimulators = {Simulator{"icarus", icarus_flags},
                                    Simulator{"verilator", verilator_flags},
                                    Simulator{"ghdl", ghdl_flags}};

}  // namespace

Words flags_for(const std::string& simulator) {
  Words names;
  for (const Simulator& known : kSimulators) {
    if (simulator == known.name) return known.flags();
    names.emplace_back(known.name);
  }
  if (simulator.empty()) throw Error("name the simulator: " + listed(names));
  throw Error(fmt::format("there are no flags for {}; {}", in_quotes(simulator),
                          suggest(simulator, names)));
}

}  // namespace lcdcheck
