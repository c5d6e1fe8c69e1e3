#pragma once

#include <array>
#include <string>

namespace lcdcheck {

/// Two connected sockets that keep each message whole. One is for a Process.
class SocketPair {
 public:
  /// Throws Error.
  SocketPair();
  ~SocketPair();
  SocketPair(const SocketPair&) = delete;
  SocketPair& operator=(const SocketPair&) = delete;

  int ours() const { return ends_[0]; }
  int theirs() const { return ends_[1]; }
  void close_theirs();

  /// One packet, which is lost if the other end has gone or reads no more.
  template <class Message>
  void send(const Message& message, std::string text = "") const {
    send_bytes(text.insert(0, reinterpret_cast<const char*>(&message), sizeof message));
  }

 private:
  void send_bytes(const std::string& bytes) const;

  std::array<int, 2> ends_{};
};

}  // namespace lcdcheck
