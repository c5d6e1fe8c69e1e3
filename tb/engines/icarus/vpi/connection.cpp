#include "tb/engines/icarus/vpi/connection.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "tb/engines/icarus/vpi/gauge.h"

namespace lcdcheck::icarus {
namespace {

int connection = -1;

Answer exchange(const std::string& bytes) {
  std::array<char, sizeof(Reply) + kLongestText> packet;
  ssize_t size = -1;
  while (send(connection, bytes.data(), bytes.size(), MSG_NOSIGNAL) < 0 && errno == EINTR) continue;
  while ((size = recv(connection, packet.data(), packet.size(), 0)) < 0 && errno == EINTR) continue;
  if (size < static_cast<ssize_t>(sizeof(Reply))) std::_Exit(2);
  const std::string received(packet.data(), size);
  return {message_in<Reply>(received), received.substr(sizeof(Reply))};
}

}  // namespace

std::optional<Greeting> connect_to_run() {
  Greeting greeting{};
  if (recv(STDIN_FILENO, &greeting, sizeof greeting, MSG_DONTWAIT) != sizeof greeting) return {};
  connection = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3);
  if (std::freopen("/dev/null", "r", stdin) == nullptr) std::_Exit(2);
  return greeting;
}

Answer ask(const Request& request, const std::string& text) {
  Answer answer = exchange(bytes_of(request) + text.substr(0, kLongestText));
  while (answer.reply.question != Question::kNone) {
    answer = exchange(bytes_of(answer_to(answer.reply.question)));
  }
  return answer;
}

void tell(const Request& request) { send(connection, &request, sizeof request, MSG_NOSIGNAL); }

}  // namespace lcdcheck::icarus
