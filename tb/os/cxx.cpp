#include "tb/os/cxx.h"

#include <array>
#include <fstream>

#include "models/core/text.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tb/os/memo.h"

namespace lcdcheck {
namespace {

constexpr std::array kSearchPaths = {"CPATH",        "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH",
                                     "LIBRARY_PATH", "COMPILER_PATH",  "GCC_EXEC_PREFIX"};

bool is_a_script(const std::filesystem::path& program) {
  return std::ifstream(program).get() == '#';
}

}  // namespace

Cxx Cxx::installed(const Cache& cache) {
  Cxx cxx{words_of(environment("CXX")), environment("CXX")};
  if (cxx.command.empty()) cxx.command = {"c++"};
  const Memo memo(cache);
  Words stamps;
  // ccache runs the program that its next word names, or else the next of its own name.
  for (const std::string& word : cxx.command) {
    for (const std::filesystem::path& program : all_on_path(word)) {
      stamps.push_back(stamp_of(program));
      if (!is_a_script(program)) continue;
      memo.close();
      cxx.identity += read_whole(program);
    }
  }
  for (const char* name : kSearchPaths) cxx.identity += environment(name) + "\n";
  cxx.identity += memo.about("compiler", cxx.command, cxx.identity, stamps).recall([&] {
    const ToolRun version = cxx.run({"--version"});
    if (!version.succeeded) memo.close();
    return version.output + cxx.run({"-dumpmachine"}).output;
  });
  return cxx;
}

std::string digest_of_libraries(const Words& flags) {
  Words files = flags;
  Words folders = words_of(replaced(environment("LIBRARY_PATH"), ":", " "));
  Words names;
  for (std::size_t at = 0; at < flags.size(); ++at) {
    const std::string option = flags[at].substr(0, 2);
    const bool is_apart = flags[at] == option && at + 1 < flags.size();
    const std::string value = is_apart ? flags[at + 1] : flags[at].substr(option.size());
    if (option == "-L") folders.push_back(value);
    if (option == "-l")
      names = names + Words{"lib" + value + ".a", "lib" + value + ".so", replaced(value, ":", "")};
    if (option == "-W") files = files + words_of(replaced(value, ",", " "));
  }
  for (const std::filesystem::path folder : folders) {
    for (const std::string& name : names) files.push_back(folder / name);
  }
  std::string digests;
  for (const std::string& file : files) {
    if (std::error_code ignored; std::filesystem::is_regular_file(file, ignored))
      digests += file + digest_of(read_whole(file));
  }
  return digests;
}

}  // namespace lcdcheck
