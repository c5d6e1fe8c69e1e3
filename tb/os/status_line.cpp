#include "tb/os/status_line.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <iostream>
#include <thread>

#include "tb/os/environment.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kUsualColumns = 80;
// A line that wraps cannot be erased, and the terminal may add "^C" to it.
constexpr std::size_t kSpareColumns = 3;
constexpr std::size_t kLongestStatus = 100;

std::size_t room_in_the_line() {
  winsize size{};
  ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
  const std::size_t columns = size.ws_col > 0 ? size.ws_col : kUsualColumns;
  return std::min(kLongestStatus, columns - std::min(columns, kSpareColumns));
}

/// The last line is then the shell's prompt, or another program's.
bool is_in_the_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

void overwrite_line(std::string_view text) {
  constexpr std::string_view kEraseTheRest = "\x1B[K";
  std::array<char, 1 + kLongestStatus + kEraseTheRest.size()> codes{'\r'};
  char* end = std::copy(text.begin(), text.end(), codes.data() + 1);
  end = std::copy(kEraseTheRest.begin(), kEraseTheRest.end(), end);
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, codes.data(), end - codes.data());
}

}  // namespace

bool StatusLine::is_possible() {
  return isatty(STDERR_FILENO) != 0 && environment("TERM") != "dumb";
}

StatusLine::StatusLine() : errors_(std::cerr.rdbuf(this)) {}

StatusLine::~StatusLine() {
  erase();
  std::cerr.rdbuf(errors_);
}

void StatusLine::show(std::string_view text) {
  if (in_use_.exchange(true)) return;
  if (is_in_the_background()) {
    shown_ = false;
  } else if (!within_a_line_) {
    overwrite_line(text.substr(0, room_in_the_line()));
    shown_ = true;
  }
  in_use_ = false;
}

void StatusLine::erase() {
  if (shown_.exchange(false)) overwrite_line("");
}

std::streamsize StatusLine::xsputn(const char* text, std::streamsize size) {
  while (in_use_.exchange(true)) std::this_thread::yield();
  erase();
  const std::streamsize written = errors_->sputn(text, size);
  if (written > 0) within_a_line_ = text[written - 1] != '\n';
  in_use_ = false;
  return written;
}

StatusLine::int_type StatusLine::overflow(int_type byte) {
  if (byte == traits_type::eof()) return traits_type::not_eof(byte);
  const char text = traits_type::to_char_type(byte);
  return xsputn(&text, 1) == 1 ? byte : traits_type::eof();
}

}  // namespace lcdcheck
