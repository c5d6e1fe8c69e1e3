#pragma once

namespace lcdcheck::vpi {

/// Defines $lcdcheck_attach, by which lcdcheck_vpi.v puts its pins on the C interface.
void define_attach();

}  // namespace lcdcheck::vpi
