#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tb/engines/verilator/skip/code/program.h"

namespace lcdcheck::skip {

/// A model as Verilator wrote it and the compiler laid it out.
struct ModelCode {
  struct Place {
    std::size_t offset;
    std::size_t size;
  };

  std::string_view code;
  std::string_view headers;
  std::vector<Place> places;  ///< Of each of members_in(headers).
};

/// The root's eval function, and those of `ports` that the root has.
///
/// Verilator's C++ is no promised interface. A statement that is not recognised becomes kUnknown,
/// and only a cycle that would reach it cannot be skipped. So does one that is nested more than
/// 1,000 deep, or makes a tree more than 2,000 high. None if the whole has more than 2 million
/// nodes, or if with its calls inline it is over 256 times as long, or over 512 MB.
std::optional<Program> read_program(const ModelCode& model, const std::vector<std::string>& ports);

}  // namespace lcdcheck::skip
