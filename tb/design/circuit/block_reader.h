#pragma once

#include <optional>

#include "tb/design/circuit/circuit.h"

namespace lcdcheck {

/// What an item of `scope` reads and writes. Nothing if it is no procedure, `assign` or pull.
std::optional<Block> block_of(const SyntaxNode& item, const Scope& scope,
                              const Definitions& definitions);

/// Fills in the same for a connection, whose `port` is null if its module was not entered.
Block connection_of(Block connection, const Definitions& definitions);

}  // namespace lcdcheck
