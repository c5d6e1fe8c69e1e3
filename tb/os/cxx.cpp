#include "tb/os/cxx.h"

#include "tb/os/environment.h"

namespace lcdcheck {

Cxx Cxx::installed() {
  Cxx cxx{words_of(environment("CXX")), environment("CXX")};
  if (cxx.command.empty()) cxx.command = {"c++"};
  cxx.identity += cxx.run({"--version"}).output + cxx.run({"-dumpmachine"}).output;
  return cxx;
}

}  // namespace lcdcheck
