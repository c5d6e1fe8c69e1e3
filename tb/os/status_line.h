#pragma once

#include <atomic>
#include <streambuf>
#include <string_view>

namespace lcdcheck {

/// The last line of the terminal that is standard error, to be written over and over. While it
/// lives it stands before std::cerr, so that it can make way for what is printed there.
class StatusLine : private std::streambuf {
 public:
  /// Whether standard error is a terminal that can erase a line.
  static bool is_possible();

  StatusLine();
  ~StatusLine() override;

  /// Shows as much of `text` as fits, unless the terminal is in other use. `text` is ASCII. This
  /// and erase() are safe in a signal handler.
  void show(std::string_view text);
  void erase();

 private:
  std::streamsize xsputn(const char* text, std::streamsize size) override;
  int_type overflow(int_type byte) override;

  std::streambuf* errors_;
  std::atomic<bool> in_use_{false};
  std::atomic<bool> shown_{false};
  bool within_a_line_ = false;
};

}  // namespace lcdcheck
