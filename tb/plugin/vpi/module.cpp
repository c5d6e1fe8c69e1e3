// lcdcheck.vpi, which a user's own Icarus simulation loads.

#include "tb/plugin/vpi/attachment.h"

extern "C" {
void (*vlog_startup_routines[])() = {lcdcheck::vpi::define_attach, nullptr};
}
