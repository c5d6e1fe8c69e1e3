#pragma once

namespace lcdcheck::icarus {

/// Defines $lcdcheck_attach_host and $lcdcheck_wake_host, by which the harness runs the rig's Host.
void define_host_port();

}  // namespace lcdcheck::icarus
