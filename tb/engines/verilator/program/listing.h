#pragma once

#include <string>

#include "tb/design/circuit/syntax_tree.h"

namespace lcdcheck {

/// Read what `verilator --xml-only` and `verilator --json-only` write. Both throw Error.
SyntaxTree tree_from_xml(const std::string& text);
SyntaxTree tree_from_json(const std::string& text);

}  // namespace lcdcheck
