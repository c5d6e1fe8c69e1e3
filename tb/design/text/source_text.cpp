#include "tb/design/text/source_text.h"

#include <algorithm>
#include <cstdlib>
#include <map>

#include "models/core/text.h"
#include "tb/os/cache.h"

namespace lcdcheck {
namespace {

/// Reads "10ns" or "10 ns" at `at`, and moves past it.
int power_of_ten(const Tokens& tokens, std::size_t& at) {
  std::string time(tokens[at++]);
  if (time.empty() || time.back() != 's') time += tokens[at++];
  const std::size_t digits = std::min(time.find_first_not_of("01"), time.size());
  const std::size_t prefix = std::string_view("smunpf").find(time[digits]);
  return static_cast<int>(std::min<std::size_t>(digits, 3)) - 1 -
         3 * static_cast<int>(prefix == std::string_view::npos ? 0 : prefix);
}

void read_time_scale(const Tokens& tokens, std::size_t at, TimeScale& scale) {
  if (tokens[at++] == "timeprecision") {
    scale.precision = power_of_ten(tokens, at);
    return;
  }
  scale.unit = power_of_ten(tokens, at);
  if (tokens[at++] == "/") scale.precision = power_of_ten(tokens, at);
}

ModuleText header_of_module(const Tokens& tokens, std::size_t keyword) {
  std::size_t at = keyword + (is_one_of(tokens[keyword + 1], {"automatic", "static"}) ? 2 : 1);
  ModuleText module{tokens.name_at(at++), {keyword, tokens.size()}};
  while (tokens[at] == "import") at = tokens.find(at, {";"}) + 1;
  if (tokens[at] == "#") at = tokens.after_group(at + 1);
  if (tokens[at] == "(") module.ports = {at + 1, tokens.after_group(at) - 1};
  module.body = {tokens.find(at, {";"}) + 1, tokens.size()};
  return module;
}

}  // namespace

bool opens_a_module(const Tokens& tokens, std::size_t at) {
  return is_one_of(tokens[at], {"module", "macromodule", "interface", "program", "package"}) &&
         is_word(tokens[at + 1]) && tokens[at + 1] != "class" &&
         !is_one_of(tokens[at - 1], {"virtual", "extern", "(", ","});
}

bool may_name_a_module(const Tokens& tokens, std::size_t at) {
  if (!tokens.is_own_name(at)) return false;
  const std::string_view before = tokens[at - 1];
  const std::string_view after = tokens[at + 1];
  if (after == "::" || before == "virtual" || tokens[at - 2] == "bind") return true;
  const bool has_modport = after == "." && is_word(tokens[at + 3]);
  if (before == "(" || before == ",") return (is_word(after) && after != "or") || has_modport;
  // Otherwise a word, a range or a list of parameters before it would make it a declared name.
  const bool begins_an_item =
      before == ")" ? tokens[tokens.start_of_group(at - 1) - 1] != "#"
                    : is_one_of(before, {";", ":", "begin", "else", "generate"}) ||
                          starts_with(before, "end") || (tokens[at - 2] == ":" && is_word(before));
  return begins_an_item && (is_word(after) || after == "#" || after == "(" || has_modport);
}

SourceText::SourceText(std::string verilog, const SourceNames* names)
    : verilog_(std::make_shared<const std::string>(std::move(verilog))),
      names_(names),
      tokens_(*verilog_) {
  index_lines();
  find_modules();
}

void SourceText::index_lines() {
  const std::string& text = *verilog_;
  directives_.push_back({0, 1, ""});
  for (std::size_t at = 0; at <= text.size();) {
    line_starts_.push_back(at);
    const std::size_t end = std::min(text.find('\n', at), text.size());
    if (text.compare(at, 6, "`line ") == 0) {
      const std::string line = text.substr(at, end - at);
      const std::size_t name = line.find('"') + 1;
      directives_.push_back({line_starts_.size(), std::strtol(line.c_str() + 6, nullptr, 10),
                             line.substr(name, line.rfind('"') - name), line.back() == '2'});
    }
    at = end + 1;
  }
}

void SourceText::find_modules() {
  ModuleText* open = nullptr;
  for (std::size_t at = 0; at < tokens_.size(); ++at) {
    const std::string_view token = tokens_[at];
    if (token == "`resetall") last_time_scale_ = {};
    if (is_one_of(token, {"`timescale", "timeunit", "timeprecision"})) {
      const bool own = open != nullptr && token != "`timescale";
      read_time_scale(tokens_, at, own ? open->time_scale : last_time_scale_);
    } else if (open == nullptr && opens_a_module(tokens_, at)) {
      open = &modules_.emplace_back(header_of_module(tokens_, at));
      open->time_scale = last_time_scale_;
    } else if (open != nullptr &&
               is_one_of(token, {"endmodule", "endinterface", "endprogram", "endpackage"})) {
      open->body.end = at;
      open->whole.end = at + (tokens_[at + 1] == ":" ? 3 : 1);
      open = nullptr;
    }
  }
}

std::string SourceText::digest() const {
  std::set<std::string> files;
  for (const Directive& directive : directives_) files.insert(directive.file);
  std::string list;
  for (const std::string& file : files) list += file + "\n";
  return digest_of(*verilog_) + digest_of(names_ != nullptr ? names_->restored(list) : list);
}

const ModuleText* SourceText::module_at(std::size_t at) const {
  const auto found = std::partition_point(
      modules_.begin(), modules_.end(), [&](const auto& module) { return module.whole.end <= at; });
  return found != modules_.end() && found->whole.holds(at) ? &*found : nullptr;
}

std::set<std::string> SourceText::modules_under(std::set<std::string> tops) const {
  std::multimap<std::string, Span> bodies;
  for (const ModuleText& module : modules_) bodies.emplace(module.name, module.whole);
  for (std::vector<std::string> waiting(tops.begin(), tops.end()); !waiting.empty();) {
    const auto [first, last] = bodies.equal_range(waiting.back());
    waiting.pop_back();
    for (auto body = first; body != last; ++body) {
      for (std::size_t at = body->second.begin; at < body->second.end; ++at) {
        const std::string name = tokens_.name_at(at);
        if (bodies.count(name) != 0 && may_name_a_module(tokens_, at) && tops.insert(name).second)
          waiting.push_back(name);
      }
    }
  }
  return tops;
}

std::size_t SourceText::line_of(std::size_t at) const {
  return std::upper_bound(line_starts_.begin(), line_starts_.end(), tokens_.offset_of(at)) -
         line_starts_.begin() - 1;
}

const SourceText::Directive& SourceText::directive_for(std::size_t at) const {
  const std::size_t line = line_of(at);
  return *--std::partition_point(directives_.begin(), directives_.end(),
                                 [&](const Directive& each) { return each.from_line <= line; });
}

std::string SourceText::file_of(std::size_t at) const {
  const std::string& file = directive_for(at).file;
  return names_ != nullptr ? names_->restored(file) : file;
}

std::string SourceText::place_of(std::size_t at) const {
  return file_of(at) + ":" + std::to_string(line_in_file(at));
}

int SourceText::line_in_file(std::size_t at) const {
  const Directive& directive = directive_for(at);
  const long line = directive.line + static_cast<long>(line_of(at) - directive.from_line);
  // Icarus lets a macro of several lines run on, and only then returns to the line of its use.
  const Directive* next = &directive == &directives_.back() ? nullptr : &directive + 1;
  const bool ends_in_a_macro = next != nullptr && next->returns && next->file == directive.file;
  return static_cast<int>(ends_in_a_macro ? std::min(line, next->line) : line);
}

std::string SourceText::flat() const {
  std::string text = *verilog_;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(*verilog_).substr(at);
    const bool directive = rest.substr(0, 6) == "`line ";
    const std::string_view token = rest.substr(0, directive ? rest.find('\n') : token_length(rest));
    if (directive || token == "\r" || (is_comment(token) && token.substr(0, 11) != "/*verilator")) {
      const auto begin = text.begin() + at;
      std::replace_if(
          begin, begin + token.size(), [](char c) { return c != '\n'; }, ' ');
    }
    at += token.size();
  }
  return text;
}

std::size_t SourceText::token_at(int line, int column) const {
  if (line < 1 || static_cast<std::size_t>(line) > line_starts_.size()) return tokens_.size();
  return tokens_.at_offset(line_starts_[line - 1] + std::max(column, 1) - 1);
}

}  // namespace lcdcheck
