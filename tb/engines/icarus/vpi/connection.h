#pragma once

#include <optional>
#include <string>

#include "tb/engines/icarus/vpi/messages.h"

// vvp's end of the socket to `lcdcheck run`.

namespace lcdcheck::icarus {

/// Takes over the socket. None if there is no such thing, as within the compiler.
std::optional<Greeting> connect_to_run();

struct Answer {
  Reply reply;
  std::string text;
};

/// Ends the process if lcdcheck has gone.
Answer ask(const Request& request, const std::string& text = "");

/// Awaits no answer, and is safe in a signal handler.
void tell(const Request& request);

}  // namespace lcdcheck::icarus
