#pragma once

#include <map>
#include <string>

#include "tb/design/text/tokens.h"

namespace lcdcheck {

/// By the name in the source, what is to stand for it.
using Renaming = std::map<std::string, std::string>;

/// The name of a variable that an edit adds beside `name`: "count$$now".
std::string twin_name(const std::string& name, std::string_view role);
/// The same, ready to be written: "\count$$now ".
std::string twin_of(const std::string& name, std::string_view role);
bool is_twin(std::string_view name, std::string_view role = "");
/// The user's name from which a twin's was made. Any other name is its own.
std::string original_of(const std::string& name);

/// The tokens of `span` on one line, with a space at each end.
std::string copy_of(const Tokens& tokens, Span span, const Renaming& renaming = {});

/// Changes to a text, by its tokens. No text that is put in may hold a line feed, so that every
/// line stays in its place.
class Edits {
 public:
  /// `tokens` must outlive this.
  explicit Edits(const Tokens& tokens) : tokens_(tokens) {}

  bool empty() const { return changes_.empty(); }
  /// The first token that is changed. There must be one.
  std::size_t first() const { return changes_.begin()->first; }
  void clear() { changes_.clear(); }
  bool has(std::size_t at) const { return changes_.count(at) != 0; }

  void replace(std::size_t at, std::string text) { change(at).token = std::move(text); }
  void replace(Span span, std::string text);
  void rename(Span span, const Renaming& renaming);

  /// A later call goes further from the token, so that what is wrapped first is innermost.
  void put_before(std::size_t at, const std::string& text) {
    change(at).before.insert(0, text + " ");
  }
  void put_after(std::size_t at, const std::string& text) { change(at).after += " " + text; }
  void wrap(Span span, const std::string& opening, const std::string& closing);

  /// The whole text.
  std::string applied() const;
  /// A part of it, as copy_of gives one.
  std::string applied(Span span) const;

 private:
  struct Change {
    std::string before;
    std::string token;
    std::string after;
  };

  Change& change(std::size_t at);

  const Tokens& tokens_;
  std::map<std::size_t, Change> changes_;
};

}  // namespace lcdcheck
