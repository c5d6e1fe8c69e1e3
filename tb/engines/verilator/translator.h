#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tb/engines/engine.h"
#include "tb/engines/verilator/program/parser.h"
#include "tb/engines/verilator/wrapper.h"

namespace lcdcheck {

/// A design as C++.
struct Verilated {
  /// A source file, as a part of `code`.
  struct Part {
    std::size_t begin;
    std::size_t size;
    bool runs_once;  ///< At the start or the end, so it is not worth optimising.
  };

  std::filesystem::path folder{};  ///< In which to compile it. It may not exist yet.
  std::string code{};              ///< Every source file, joined.
  std::vector<Part> parts{};       ///< The first is the model's own class.
  std::string headers{};           ///< Those that `code` includes, joined.
  std::map<std::string, std::string> header_files{};  ///< The same, by their names.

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
Verilated translate(const SourceText& text, const Harness& harness, VerilatorParser& verilator,
                    const Job& job, Pass& pass);

}  // namespace lcdcheck
