#include "waves/write/vcd_merge.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <fstream>
#include <limits>
#include <set>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "waves/write/bus_signals.h"

namespace lcdcheck {
namespace {

/// Put before the design's identifier codes, it makes them longer than any of the bus's.
constexpr std::string_view kDesignPrefix = "~";
constexpr std::uint64_t kNoMoreChanges = std::numeric_limits<std::uint64_t>::max();

/// A keyword and its words, without the "$end".
using Declaration = std::vector<std::string>;

bool is_variable(const Declaration& words) { return words[0] == "$var" && words.size() >= 5; }

/// A dump that has one change to a line.
class Dump {
 public:
  /// Reads the header.
  Dump(const std::filesystem::path& file, std::string_view code_prefix)
      : file_(file), in_(file), code_prefix_(code_prefix) {
    for (Declaration words = next_declaration(); words[0] != "$enddefinitions";
         words = next_declaration()) {
      if (is_variable(words)) words[3].insert(0, code_prefix_);
      header_.push_back(std::move(words));
    }
  }

  const std::vector<Declaration>& header() const { return header_; }

  /// Of the changes that come next.
  std::uint64_t time() const { return time_; }

  /// Copies the changes up to the next timestamp.
  void copy_changes(std::ostream& out) {
    while (std::getline(in_, line_)) {
      if (line_.empty() || line_[0] == '$') continue;
      if (line_[0] == '#') {
        std::from_chars(line_.data() + 1, line_.data() + line_.size(), time_);
        return;
      }
      // The code follows a scalar's value at once, and any other after a space.
      const std::size_t space = line_.rfind(' ');
      out << line_.insert(space == std::string::npos ? 1 : space + 1, code_prefix_) << '\n';
    }
    if (in_.bad()) fail();
    time_ = kNoMoreChanges;
  }

 private:
  Declaration next_declaration() {
    Declaration words;
    for (std::string word; in_ >> word;) {
      // An identifier code may be any word, even this one.
      const bool is_code = words.size() == 3 && words[0] == "$var";
      if (word == "$end" && !words.empty() && !is_code) return words;
      words.push_back(word);
    }
    fail();
  }

  [[noreturn]] void fail() const {
    throw Error("cannot read back the waveforms in " + in_quotes(file_.string()));
  }

  std::filesystem::path file_;
  std::ifstream in_;
  std::string_view code_prefix_;
  std::vector<Declaration> header_;
  std::uint64_t time_ = 0;
  std::string line_;
};

void put(const Declaration& words, std::ostream& out) {
  for (const std::string& word : words) out << word << ' ';
  out << "$end\n";
}

/// Makes every variable unknown, so that none seems to keep its last value.
void put_unknowns(const Dump& dump, std::ostream& out) {
  std::set<std::string> codes;
  for (const Declaration& words : dump.header()) {
    if (!is_variable(words) || words[1] == "real" || !codes.insert(words[3]).second) continue;
    out << (words[2] == "1" ? "x" : "bx ") << words[3] << '\n';
  }
}

}  // namespace

void merge_design(const std::filesystem::path& bus, const std::filesystem::path& design,
                  std::ostream& out) {
  Dump pins(bus, "");
  Dump internals(design, kDesignPrefix);
  for (const Declaration& words : pins.header()) put(words, out);
  put({"$scope", "module", std::string(kDesignScope)}, out);
  for (const Declaration& words : internals.header()) {
    if (words[0] == "$scope" || words[0] == "$upscope" || words[0] == "$var") put(words, out);
  }
  put({"$upscope"}, out);
  put({"$enddefinitions"}, out);

  // Neither has a change before its first timestamp.
  pins.copy_changes(out);
  internals.copy_changes(out);
  // The dump ends with the run, though the design may have been ahead of it.
  std::uint64_t after_window = kNoMoreChanges;
  while (pins.time() != kNoMoreChanges && out) {
    const std::uint64_t now = std::min({pins.time(), internals.time(), after_window});
    out << '#' << now << '\n';
    while (pins.time() == now) pins.copy_changes(out);
    if (now == after_window) {
      put_unknowns(internals, out);
      after_window = kNoMoreChanges;
    }
    while (internals.time() == now) {
      internals.copy_changes(out);
      if (internals.time() == kNoMoreChanges) after_window = now + 1;
    }
  }
}

std::vector<std::string> design_signals_in(const std::filesystem::path& design) {
  const Dump dump(design, kDesignPrefix);
  std::vector<std::string> paths = {std::string(kDesignScope)};
  std::set<std::string> codes;
  std::vector<std::string> names;
  for (const Declaration& words : dump.header()) {
    if (words[0] == "$scope") paths.push_back(paths.back() + "." + words.back());
    if (words[0] == "$upscope" && paths.size() > 1) paths.pop_back();
    if (is_variable(words) && codes.insert(words[3]).second) {
      names.push_back(paths.back() + "." + words[4] + (words.size() > 5 ? words[5] : ""));
    }
  }
  return names;
}

}  // namespace lcdcheck
