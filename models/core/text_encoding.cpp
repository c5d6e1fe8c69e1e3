#include "models/core/text_encoding.h"

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <utility>

namespace lcdcheck {

const char* wide_encoding_of(std::string_view start) {
  using namespace std::string_view_literals;
  // UTF-32LE comes first, since its mark begins with that of UTF-16LE.
  constexpr std::pair<std::string_view, const char*> kMarks[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                 {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                 {"\xFF\xFE"sv, "UTF-16LE"},
                                                                 {"\xFE\xFF"sv, "UTF-16BE"}};
  for (const auto& [mark, encoding] : kMarks) {
    if (start.substr(0, mark.size()) == mark) return encoding;
  }
  // Without a mark, ASCII shows by a zero in every second byte.
  if (start.size() < 4 || (start[0] == 0) == (start[1] == 0)) return nullptr;
  if ((start[0] == 0) != (start[2] == 0) || (start[1] == 0) != (start[3] == 0)) return nullptr;
  return start[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::optional<std::string> take_as_utf8(std::string_view& wide, const char* encoding) {
  iconv_t state = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(state) == -1) return std::nullopt;
  std::string narrow(2 * wide.size(), '\0');
  char* from = const_cast<char*>(wide.data());  // iconv only reads it.
  char* to = narrow.data();
  std::size_t unread = wide.size();
  std::size_t room = narrow.size();
  const bool illegal = iconv(state, &from, &unread, &to, &room) == SIZE_MAX && errno == EILSEQ;
  iconv_close(state);
  if (illegal) return std::nullopt;
  wide.remove_prefix(wide.size() - unread);
  narrow.resize(narrow.size() - room);
  return narrow;
}

}  // namespace lcdcheck
