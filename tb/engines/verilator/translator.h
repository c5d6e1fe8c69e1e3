#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tb/engines/engine.h"
#include "tb/engines/verilator/program/parser.h"
#include "tb/engines/verilator/wrapper.h"

namespace lcdcheck {

/// A design as C++.
struct Verilated {
  std::filesystem::path folder{};  ///< Holds the headers that `code` includes.
  std::string code{};              ///< Every source file, joined.
  std::string headers{};           ///< Their text, which the cache's key must cover too.

  std::string version{};
  std::filesystem::path include_folder{};  ///< Verilator's own.
  Words runtime{};                         ///< What it needs from there: "verilated_timing".

  std::string top{};
  Wrapper wrapper{};
  bool has_delays = false;
  bool has_plain_state = false;  ///< Its model's bytes and its inputs decide all that it will do.
  bool traced = false;

  bool ignores_delays = false;
  std::vector<std::string> lint{};  ///< Each warning, with its source lines.
};

/// Translates `text` inside a Wrapper, with the options that `pass` has found a need for. Throws
/// Error.
Verilated translate(const SourceText& text, const Harness& harness,
                    const VerilatorParser& verilator, const Job& job, Pass& pass);

}  // namespace lcdcheck
