#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace lcdcheck {

using Words = std::vector<std::string>;

/// `words`, then `more`.
Words operator+(Words words, const Words& more);

/// A running program, whose standard output can be read. It never outlives this object, nor the
/// thread that started it, even if lcdcheck is killed.
class Process {
 public:
  struct Streams {
    int input = -1;           ///< A descriptor for its standard input. Without one, that is empty.
    bool with_errors = true;  ///< Its standard error joins the output. Otherwise it is dropped.
  };

  /// Starts a program, found on PATH, with no shell between. Throws Error, which names the package
  /// of a tool that is missing.
  Process(const Words& command, Streams streams);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// For poll().
  int output() const { return output_; }

  /// How many bytes came, which is 0 only at the end. None if there were none in `patience`.
  std::optional<std::size_t> read(char* into, std::size_t most,
                                  std::chrono::milliseconds patience) const;

  /// What it has used so far.
  std::chrono::nanoseconds processor_time() const;

  /// Sends a signal to it, and to the programs that it has started.
  void signal(int number) const;

  struct Exit {
    int status = 0;
    std::string signal{};  ///< The name of the one that ended it, if any did.

    bool succeeded() const { return status == 0 && signal.empty(); }
    /// The signal's name, or "exit status 3".
    std::string cause() const {
      return signal.empty() ? "exit status " + std::to_string(status) : signal;
    }
  };

  /// Waits for its end.
  Exit wait();

 private:
  pid_t child_ = 0;
  int output_ = -1;
  std::optional<Exit> exit_;
};

/// Does `work` in a copy of this process, which ends with the status that it returns. Throws Error.
Process::Exit run_in_a_copy(const std::function<int()>& work);

}  // namespace lcdcheck
