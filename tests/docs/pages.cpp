#include "tests/docs/pages.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "models/core/text.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {

const std::string& Page::first(const std::string& language) const {
  for (const Fence& block : blocks) {
    if (block.language == language) return block.text;
  }
  throw std::runtime_error("the page has no block of " + language);
}

std::filesystem::path in_source(const std::filesystem::path& file) {
  return LCDCHECK_SOURCE_DIR / file;
}

std::vector<std::string> page_names() {
  std::vector<std::string> names = {"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(in_source("docs"))) {
    if (entry.path().extension() != ".md") continue;
    names.push_back("docs/" + entry.path().filename().string());
  }
  std::sort(names.begin(), names.end());
  return names;
}

Page read_page(const std::filesystem::path& name) {
  Page page;
  bool is_fenced = false;
  std::istringstream lines(contents_of(in_source(name)));
  for (std::string line; std::getline(lines, line);) {
    if (starts_with(line, "```")) {
      is_fenced = !is_fenced;
      if (is_fenced) page.blocks.push_back({line.substr(3), ""});
    } else {
      (is_fenced ? page.blocks.back().text : page.prose) += line + "\n";
    }
  }
  return page;
}

std::vector<std::string> between(const std::string& text, const std::string& opening,
                                 const std::string& closing) {
  std::vector<std::string> found;
  for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
    at += opening.size();
    found.push_back(text.substr(at, text.find(closing, at) - at));
  }
  return found;
}

}  // namespace lcdcheck
