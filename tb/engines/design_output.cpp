#include "tb/engines/design_output.h"

#include <ostream>
#include <utility>

#include "models/core/text.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kLinesAtEachEnd = 8;
constexpr std::size_t kLongestLine = 4096;
constexpr std::size_t kLongestLog = std::size_t{8} << 20;

}  // namespace

void DesignOutput::write(std::string_view text) {
  for (const char byte : text) {
    if (byte != '\n') line_ += byte == '\t' ? ' ' : byte;
    if (byte == '\n' || line_.size() == kLongestLine) end_line();
  }
}

void DesignOutput::end_line() {
  std::string line = printable(prefix_ + names_.restored(std::exchange(line_, {}))) + "\n";
  if (log_.size() < kLongestLog) log_.append(line, prefix_.size());
  if (++lines_ <= kLinesAtEachEnd) {
    terminal_ << line;
    return;
  }
  last_lines_.push_back(std::move(line));
  if (last_lines_.size() > kLinesAtEachEnd) last_lines_.pop_front();
}

void DesignOutput::finish() {
  if (!line_.empty()) end_line();
  if (!all_shown()) terminal_ << prefix_ << "...\n";
  const bool log_is_cut = log_.size() >= kLongestLog;
  if (log_is_cut) log_ += "...\n";
  for (const std::string& line : std::exchange(last_lines_, {})) {
    terminal_ << line;
    if (log_is_cut) log_.append(line, prefix_.size());
  }
}

bool DesignOutput::all_shown() const { return lines_ <= 2 * kLinesAtEachEnd; }

}  // namespace lcdcheck
