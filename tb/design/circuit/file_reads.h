#pragma once

#include <string>
#include <vector>

#include "tb/design/circuit/circuit.h"

namespace lcdcheck {

/// A $readmem.
struct FileRead {
  const SyntaxNode* node;
  const Variable* memory;
  std::string file;   ///< Empty unless its name is a constant.
  bool at_the_start;  ///< In an initial block that never waits.
  bool certain;       ///< It is always executed, and the design cannot have made the file.
};

std::vector<FileRead> file_reads_of(const Circuit& circuit);

}  // namespace lcdcheck
