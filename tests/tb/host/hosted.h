#pragma once

#include "tests/support/checked.h"

namespace lcdcheck {

/// Checks a top of faulty/slaves.sv with a host whose file has `text`, from within that file's
/// folder.
inline Checked hosted(const ScratchFolder& folder, const std::string& file, const std::string& text,
                      const std::string& options) {
  folder.write(file, text);
  const Exit exit = run_in(
      folder.path(),
      "lcdcheck run " + shell_word(LCDCHECK_SOURCE_DIR "/tests/tb/host/faulty/slaves.sv") +
          " --lcd hd44780 --powered-for 1s --out out --host " + shell_word(file) + " " + options);
  return with_report(exit, folder.path() / "out");
}

}  // namespace lcdcheck
