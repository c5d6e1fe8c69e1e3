#pragma once

#include "models/chips/st7920/instructions.h"
#include "models/chips/st7920/state.h"
#include "models/core/ledger.h"

namespace lcdcheck::st7920 {

/// The `undefined-command` rule, for an instruction that is about to be carried out in this state.
void check_defined(Op op, const Transfer& transfer, const Control& control, const View& view,
                   Ledger& ledger);

}  // namespace lcdcheck::st7920
