#pragma once

#include <string>
#include <vector>

#include "tb/design/circuit/circuit.h"

namespace lcdcheck {

/// A $readmem whose file's name is a constant.
struct FileRead {
  const SyntaxNode* node;
  const Variable* memory;
  std::string file;
  bool certain;  ///< It is always executed, and the design cannot have made the file.
};

std::vector<FileRead> file_reads_of(const Circuit& circuit);

}  // namespace lcdcheck
