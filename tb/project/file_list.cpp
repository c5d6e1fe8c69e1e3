#include "tb/project/file_list.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "models/core/text.h"
#include "tb/project/saved_text.h"

namespace lcdcheck {
namespace {

constexpr int kMegabytesOfAList = 16;

class ListScanner {
 public:
  ListScanner(const std::filesystem::path& list, std::string_view text)
      : list_(list), whole_(text), rest_(text) {}

  std::vector<std::string> words() && {
    while (!rest_.empty()) {
      if (word_.empty() && (comes("//") || comes("#"))) {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      } else if (comes(word_.empty() ? "/*" : "/* ")) {  // rtl/*.v is no comment.
        take_until(2, "*/", "comment");
        end_word();
      } else if (comes("'\"")) {
        word_ += take_until(1, "'", "string");
      } else if (comes("\"")) {
        take_string();
      } else if (comes("\\\n") || contains(" \t\f\n", rest_.substr(0, 1))) {
        rest_.remove_prefix(1);
        end_word();
      } else {
        take_character();
      }
    }
    end_word();
    return std::move(words_);
  }

 private:
  bool comes(std::string_view start) const { return starts_with(rest_, start); }

  void end_word() {
    if (!word_.empty()) words_.push_back(std::exchange(word_, {}));
  }

  void take_character() {
    if (rest_.size() > 1 && comes("\\") && contains("\\\"' ", rest_.substr(1, 1))) {
      rest_.remove_prefix(1);
    }
    word_ += rest_[0];
    rest_.remove_prefix(1);
  }

  void take_string() {
    const char* start = rest_.data();
    for (rest_.remove_prefix(1); !comes("\""); take_character()) {
      if (rest_.empty()) unclosed(start, "string");
    }
    rest_.remove_prefix(1);
  }

  std::string_view take_until(std::size_t opening, std::string_view end, const char* what) {
    const std::size_t at = rest_.find(end, opening);
    if (at == rest_.npos) unclosed(rest_.data(), what);
    return std::exchange(rest_, rest_.substr(at + end.size())).substr(opening, at - opening);
  }

  [[noreturn]] void unclosed(const char* start, const char* what) const {
    refuse_at(list_, whole_, start, fmt::format("this {} has no end; close it", what));
  }

  const std::filesystem::path& list_;
  std::string_view whole_;
  std::string_view rest_;
  std::string word_;
  std::vector<std::string> words_;
};

}  // namespace

std::vector<std::string> words_in_list(const std::filesystem::path& list) {
  const std::string text = read_saved_text(list, "the file list", kMegabytesOfAList);
  return ListScanner(list, text).words();
}

}  // namespace lcdcheck
