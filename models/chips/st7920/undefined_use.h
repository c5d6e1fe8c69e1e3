#pragma once

#include "models/chips/st7920/instructions.h"
#include "models/chips/st7920/state.h"
#include "models/core/ledger.h"
#include "models/profiles/profile.h"

namespace lcdcheck::st7920 {

/// The `undefined-command` rule, for a transfer that is about to be carried out in this state.
void check_defined(Op op, const Transfer& transfer, const Control& control, const View& view,
                   Ledger& ledger);

/// The same rule, for a word that is written to DDRAM.
void check_character(std::uint16_t word, Rom rom, Time now, Ledger& ledger);

}  // namespace lcdcheck::st7920
