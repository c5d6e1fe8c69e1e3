#include "models/glass/small_font.h"

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "models/core/embedded_file.h"

namespace lcdcheck {

const std::vector<EmbeddedFile>& small_font_files();

namespace {

using Font = std::map<char32_t, SmallGlyph>;

std::uint8_t bits_of(const std::string& dots) {
  unsigned bits = 0;
  for (const char dot : dots) bits = bits << 1 | (dot == '#' ? 1 : 0);
  return static_cast<std::uint8_t>(bits);
}

/// fonts/5x8.txt describes the format.
Font parse(std::string_view text) {
  Font font;
  std::vector<char32_t> strip;
  std::size_t row = 0;
  std::istringstream lines{std::string(text)};
  for (std::string line; std::getline(lines, line);) {
    if (line.empty() || line.front() == ';') continue;
    std::istringstream words(line.substr(1));
    std::string word;
    if (line.front() == ':') {
      strip.clear();
      row = 0;
      while (words >> word) strip.push_back(from_utf8(word));
      continue;
    }
    for (const char32_t character : strip) {
      if (words >> word) font[character].at(row) = bits_of(word);
    }
    ++row;
  }
  return font;
}

Font load(std::string_view name) {
  const std::vector<EmbeddedFile>& files = small_font_files();
  const auto named = [&](const EmbeddedFile& file) { return file.name == name; };
  return parse(std::find_if(files.begin(), files.end(), named)->text);
}

}  // namespace

SmallGlyph small_glyph(char32_t character) {
  static const Font font = load("5x8.txt");
  const auto found = font.find(character);
  return found == font.end() ? SmallGlyph{} : found->second;
}

SmallGlyph tall_glyph(char32_t character) {
  static const Font font = load("5x10.txt");
  const auto found = font.find(character);
  return found == font.end() ? small_glyph(character) : found->second;
}

}  // namespace lcdcheck
