#include "tb/project/saved_text.h"

#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "models/core/text_encoding.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

/// Files that were joined have a mark each, and one from DOS may end in Ctrl-Z.
void drop_marks_and_returns(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == kByteOrderMark[0] && text.compare(at, kByteOrderMark.size(), kByteOrderMark) == 0) {
      at += kByteOrderMark.size() - 1;
    } else if (c != '\r' || text[at + 1] != '\n') {
      text[kept++] = c == '\r' ? '\n' : c;
    }
  }
  text.resize(kept > 0 && text[kept - 1] == '\x1A' ? kept - 1 : kept);
}

Error refusal_of(const std::filesystem::path& file, std::string_view what, const std::string& why) {
  return Error{fmt::format("{} '{}' {}", what, printable(file.string()), why)};
}

}  // namespace

std::string read_saved_bytes(const std::filesystem::path& file, std::string_view what,
                             int megabytes) {
  std::error_code missing;
  if (std::filesystem::exists(file, missing)) {
    if (!std::filesystem::is_regular_file(file))
      throw refusal_of(file, what, "is not a plain file");
    if (std::filesystem::file_size(file) > static_cast<std::uintmax_t>(megabytes) << 20) {
      throw refusal_of(file, what,
                       fmt::format("has more than {} MB, which is the limit", megabytes));
    }
  }
  return read_whole(file);
}

std::string as_plain_text(std::string bytes) {
  if (const char* encoding = wide_encoding_of(bytes)) {
    std::string_view unread = bytes;
    std::optional<std::string> narrow = take_as_utf8(unread, encoding);
    if (narrow && unread.empty()) bytes = std::move(*narrow);
  }
  drop_marks_and_returns(bytes);
  return bytes;
}

std::string read_saved_text(const std::filesystem::path& file, std::string_view what,
                            int megabytes) {
  std::string text = as_plain_text(read_saved_bytes(file, what, megabytes));
  if (text.find('\0') == text.npos) return text;
  throw refusal_of(file, what, "is binary; it must be text, such as UTF-8");
}

void refuse_at(const std::filesystem::path& file, std::string_view text, const char* place,
               std::string_view why) {
  throw Error(fmt::format("{}:{}: {}", printable(file.string()),
                          1 + std::count(text.data(), place, '\n'), why));
}

}  // namespace lcdcheck
