#include "tb/run/trials/standby.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>

#include "tb/os/interruption.h"
#include "tb/os/process.h"

namespace lcdcheck {
namespace {

constexpr int kMillisecondsBetweenLooks = 50;
constexpr std::size_t kLongestPart = 1 << 15;

// The first byte of each packet.
constexpr char kMore = '+';
constexpr char kLast = '.';
constexpr char kFailed = '!';

void send_message(int socket, const std::string& message, char ending = kLast) {
  for (std::size_t at = 0; at <= message.size(); at += kLongestPart) {
    const std::string packet =
        (at + kLongestPart <= message.size() ? kMore : ending) + message.substr(at, kLongestPart);
    while (send(socket, packet.data(), packet.size(), MSG_NOSIGNAL) < 0 && errno == EINTR) {
    }
  }
}

/// None if its sender failed or has gone, or after an Interruption.
std::optional<std::string> receive_message(int socket) {
  std::string message;
  for (std::string packet(kLongestPart + 1, kMore); packet[0] == kMore;) {
    for (pollfd ready{socket, POLLIN, 0}; poll(&ready, 1, kMillisecondsBetweenLooks) <= 0;) {
      if (!Interruption::cause().empty()) return std::nullopt;
    }
    const ssize_t size = recv(socket, packet.data(), packet.size(), 0);
    if (size <= 0 || packet[0] == kFailed) return std::nullopt;
    message.append(packet, 1, size - 1);
  }
  return message;
}

}  // namespace

Standby::Task Standby::add(Work work) {
  const char number = static_cast<char>(works_.size());
  works_.push_back(std::move(work));
  return {*this, number};
}

void Standby::start() {
  std::fflush(nullptr);
  copy_ = fork();
  if (copy_ == 0) serve();
  if (copy_ > 0) setpgid(copy_, copy_);  // So that its own copies can be ended with it.
  sockets_.close_theirs();
}

Standby::~Standby() {
  if (copy_ < 0) return;
  kill(-copy_, SIGKILL);
  waitpid(copy_, nullptr, 0);
}

void Standby::serve() const {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  close(sockets_.ours());
  const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nothing, stream);
  // An exception must not unwind what belongs to the first process.
  try {
    while (const std::optional<std::string> request = receive_message(sockets_.theirs())) {
      const Process::Exit exit = run_in_a_copy([&] {
        const Interruption interruption(std::nullopt);  // A timer is not inherited.
        const Work& work = works_[static_cast<unsigned char>(request->front())];
        send_message(sockets_.theirs(), work(request->substr(1)));
        return 0;
      });
      if (!exit.succeeded()) send_message(sockets_.theirs(), "", kFailed);
    }
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

void Standby::post(const std::string& request) {
  send_message(sockets_.ours(), request);
  unanswered_.push_back(request);
}

std::optional<std::string> Standby::ask(const std::string& request) {
  for (; !unanswered_.empty() && unanswered_.front() != request; unanswered_.pop_front()) {
    receive_message(sockets_.ours());
  }
  if (!Interruption::cause().empty()) return std::nullopt;
  if (unanswered_.empty()) post(request);
  unanswered_.pop_front();
  return receive_message(sockets_.ours());
}

}  // namespace lcdcheck
