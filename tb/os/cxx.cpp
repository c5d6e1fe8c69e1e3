#include "tb/os/cxx.h"

#include <fstream>

#include "tb/os/environment.h"
#include "tb/os/memo.h"

namespace lcdcheck {
namespace {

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
      if (is_a_script(program)) memo.close();
    }
  }
  cxx.identity += memo.about("compiler", cxx.command, stamps).recall([&] {
    const ToolRun version = cxx.run({"--version"});
    if (!version.succeeded) memo.close();
    return version.output + cxx.run({"-dumpmachine"}).output;
  });
  return cxx;
}

}  // namespace lcdcheck
