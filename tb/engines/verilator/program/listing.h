#pragma once

#include <string>

#include "tb/design/syntax_tree.h"

namespace lcdcheck {

/// Read what `verilator --xml-only` and `verilator --json-only` write. The latter names its files
/// in a second one. Both throw Error.
SyntaxTree tree_from_xml(const std::string& text);
SyntaxTree tree_from_json(const std::string& text, const std::string& meta);

}  // namespace lcdcheck
