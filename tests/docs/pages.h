#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace lcdcheck {

/// A fenced block of a page.
struct Fence {
  std::string language;
  std::string text;
};

/// A Markdown page, with its blocks taken out of its prose.
struct Page {
  std::string prose;
  std::vector<Fence> blocks;

  /// The text of the first block in `language`. Throws if there is none.
  const std::string& first(const std::string& language) const;
};

std::filesystem::path in_source(const std::filesystem::path& file);

/// The README and the pages of the manual, by their paths in the source tree.
std::vector<std::string> page_names();

Page read_page(const std::filesystem::path& name);

/// Each stretch of `text` between `opening` and the next `closing`.
std::vector<std::string> between(const std::string& text, const std::string& opening,
                                 const std::string& closing);

}  // namespace lcdcheck
