#include "tb/os/socket_pair.h"

#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "lcdcheck/error.h"

namespace lcdcheck {

SocketPair::SocketPair() {
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends_.data()) != 0) {
    throw Error(std::string("cannot make a socket: ") + std::strerror(errno));
  }
}

SocketPair::~SocketPair() {
  for (const int end : ends_) close(end);
}

void SocketPair::close_theirs() { close(std::exchange(ends_[1], -1)); }

void SocketPair::send_bytes(const std::string& bytes) const {
  ::send(ours(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
}

}  // namespace lcdcheck
