#pragma once

#include <sys/types.h>

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tb/os/socket_pair.h"

namespace lcdcheck {

/// A copy of this process as it once was, kept in case there is more to simulate. SystemC
/// elaborates once in a process, so after a run it is too late to make one.
class Standby {
 public:
  using Work = std::function<std::string(const std::string& request)>;

  /// A Work that can be asked for.
  class Task {
   public:
    Task(Standby& standby, char number) : standby_(&standby), number_(number) {}

    /// The result. None if the work threw or crashed, or after an Interruption.
    std::optional<std::string> operator()(const std::string& request) const {
      return standby_->ask(number_ + request);
    }
    /// Has the work begin while the caller goes on. Results must be asked for in the same order,
    /// and before any other, or they are dropped.
    void begin(const std::string& request) const { standby_->post(number_ + request); }

   private:
    Standby* standby_;
    char number_;
  };

  /// Throws Error.
  Standby() = default;
  ~Standby();
  Standby(const Standby&) = delete;
  Standby& operator=(const Standby&) = delete;

  /// Before start(). `work` is done only when asked for, each time in a new copy that prints
  /// nothing.
  Task add(Work work);
  /// Makes the copy. If there can be none, nothing is answered.
  void start();

 private:
  [[noreturn]] void serve() const;
  void post(const std::string& request);
  std::optional<std::string> ask(const std::string& request);

  std::vector<Work> works_;
  std::deque<std::string> unanswered_;
  SocketPair sockets_;
  pid_t copy_ = -1;
};

}  // namespace lcdcheck
