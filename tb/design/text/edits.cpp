#include "tb/design/text/edits.h"

#include <fmt/format.h>

#include "models/core/text.h"

namespace lcdcheck {

std::string twin_name(const std::string& name, std::string_view role) {
  return fmt::format("{}$${}", name, role);
}

std::string twin_of(const std::string& name, std::string_view role) {
  return "\\" + twin_name(name, role) + " ";
}

bool is_twin(std::string_view name, std::string_view role) {
  return contains(name, twin_name("", role));
}

std::string original_of(const std::string& name) { return name.substr(0, name.find("$$")); }

std::string copy_of(const Tokens& tokens, Span span, const Renaming& renaming) {
  Edits edits(tokens);
  edits.rename(span, renaming);
  return edits.applied(span);
}

Edits::Change& Edits::change(std::size_t at) {
  return changes_.try_emplace(at, Change{"", std::string(tokens_[at]), ""}).first->second;
}

void Edits::replace(Span span, std::string text) {
  for (std::size_t at = span.begin; at < span.end; ++at) replace(at, " ");
  if (!span.empty()) replace(span.begin, std::move(text));
}

void Edits::rename(Span span, const Renaming& renaming) {
  for (std::size_t at = span.begin; at < span.end; ++at) {
    const auto twin = renaming.find(tokens_.name_at(at));
    if (twin == renaming.end() || !tokens_.is_own_name(at)) continue;
    const bool is_a_key = tokens_[at + 1] == ":" && is_one_of(tokens_[at - 1], {"{", ","}) &&
                          tokens_[tokens_.find(at, {";"})] == "}";
    if (!is_a_key) replace(at, twin->second);
  }
}

void Edits::wrap(Span span, const std::string& opening, const std::string& closing) {
  put_before(span.begin, " " + opening);
  put_after(span.end - 1, closing + " ");
}

std::string Edits::applied() const {
  std::string text;
  std::size_t done = 0;
  for (const auto& [at, change] : changes_) {
    if (at >= tokens_.size()) break;
    text.append(tokens_.text().substr(done, tokens_.offset_of(at) - done));
    text.append(change.before).append(change.token).append(change.after);
    done = tokens_.offset_of(at) + tokens_[at].size();
  }
  return text.append(tokens_.text().substr(done));
}

std::string Edits::applied(Span span) const {
  std::string text;
  for (std::size_t at = span.begin; at < span.end; ++at) {
    // Tokens that touch must go on touching, as in "->" and "8'd1".
    const bool touches = at > span.begin && tokens_.offset_of(at) ==
                                                tokens_.offset_of(at - 1) + tokens_[at - 1].size();
    if (!touches) text += " ";
    const auto found = changes_.find(at);
    text += found == changes_.end()
                ? std::string(tokens_[at])
                : found->second.before + found->second.token + found->second.after;
  }
  return text + " ";
}

}  // namespace lcdcheck
