#include "tb/design/text/statements.h"

#include "lcdcheck/error.h"

namespace lcdcheck {
namespace {

constexpr int kDeepestStatement = 1000;

class StatementReader {
 public:
  explicit StatementReader(const Tokens& tokens) : tokens_(tokens) {}

  std::vector<AssignmentText> assignments;

  /// The place after the statement at `at`.
  std::size_t read(std::size_t at) {
    if (++depth_ > kDeepestStatement) {
      throw Error("the design has statements within statements more than 1000 deep; flatten them");
    }
    // A chain of `else if` is no deeper for its length.
    for (bool more = true; more;) {
      at = after_prefixes(at);
      const bool forks = is_one_of(tokens_[at], {"if", "assert", "assume", "cover"});
      at = forks ? read_first_arm(at) : read_other(at);
      more = forks && tokens_[at] == "else";
      if (more) ++at;
    }
    --depth_;
    return std::min(at, tokens_.size());
  }

 private:
  /// Passes over labels, timing controls and the headers of loops.
  std::size_t after_prefixes(std::size_t at) const {
    for (;;) {
      const std::string_view token = tokens_[at];
      if (is_one_of(token, {"for", "foreach", "while", "repeat", "wait"}) &&
          tokens_[at + 1] == "(") {
        at = tokens_.after_group(at + 1);
      } else if (is_one_of(token, {"forever", "unique", "unique0", "priority"})) {
        ++at;
      } else if (token == "#" || token == "@") {
        at = after_timing(tokens_, at);
      } else if (is_word(token) && tokens_[at + 1] == ":" && !is_one_of(token, {"begin", "fork"})) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  std::size_t read_first_arm(std::size_t at) {
    at = tokens_.after_group(tokens_.find(at, {"("}));
    return tokens_[at] == "else" ? at : read(at);
  }

  std::size_t read_other(std::size_t at) {
    const std::string_view token = tokens_[at];
    if (token == "begin" || token == "fork") return read_block(at);
    if (is_one_of(token, {"case", "casez", "casex", "randcase"})) return read_case(at);
    if (token == "do") return tokens_.find(read(at + 1), {";"}) + 1;
    const std::size_t end = tokens_.find(at, {";"});
    const std::size_t sign = after_target(at);
    if (is_one_of(tokens_[sign], {"=", "<=", "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=",
                                  "^=", "<<=", ">>=", "<<<=", ">>>="})) {
      assignments.push_back({{at, sign}, {sign + 1, end}});
    }
    return end + 1;
  }

  std::size_t read_block(std::size_t at) {
    at = after_label(at);
    while (at < tokens_.size() && !is_one_of(tokens_[at], {"end", "join", "join_any", "join_none"}))
      at = read(at);
    return after_label(at);
  }

  std::size_t read_case(std::size_t at) {
    at = tokens_[at + 1] == "(" ? tokens_.after_group(at + 1) : at + 1;
    while (at < tokens_.size() && tokens_[at] != "endcase") {
      const bool bare = tokens_[at] == "default" && tokens_[at + 1] != ":";
      at = read((bare ? at : tokens_.find(at, {":"})) + 1);
    }
    return at + 1;
  }

  std::size_t after_label(std::size_t keyword) const {
    return keyword + (tokens_[keyword + 1] == ":" ? 3 : 1);
  }

  /// Past the end if no target begins at `at`.
  std::size_t after_target(std::size_t at) const {
    if (tokens_[at] != "{" && !is_word(tokens_[at])) return tokens_.size();
    at = tokens_.after_group(at);
    while (is_one_of(tokens_[at], {"[", ".", "::"}))
      at = tokens_[at] == "[" ? tokens_.after_group(at) : at + 2;
    return at;
  }

  const Tokens& tokens_;
  int depth_ = 0;
};

}  // namespace

std::vector<Span> parts_of(const Tokens& tokens, Span target) {
  std::vector<Span> parts;
  for (std::size_t at = target.begin; at < target.end; ++at) {
    if (is_one_of(tokens[at], {"{", "}", ","})) continue;
    Span& part = parts.emplace_back(Span{at, at});
    while (part.end < target.end && !is_one_of(tokens[part.end], {",", "}"}))
      part.end = tokens.after_group(part.end);
    at = part.end;
  }
  return parts;
}

std::size_t after_timing(const Tokens& tokens, std::size_t at) {
  at = tokens.after_group(at + 1);
  if (is_number(tokens[at - 1])) {
    const bool sized = tokens[at].size() > 2 && tokens[at][0] == '\'' &&
                       tokens.offset_of(at) == tokens.offset_of(at - 1) + tokens[at - 1].size();
    return sized ? at + 1 : at;
  }
  while (is_word(tokens[at - 1]) && is_one_of(tokens[at], {".", "::"})) at += 2;
  return at;
}

Span statement_at(const Tokens& tokens, std::size_t at) {
  return {at, StatementReader(tokens).read(at)};
}

Span body_of_process(const Tokens& tokens, std::size_t keyword) {
  const bool has_list = tokens[keyword] != "initial" && tokens[keyword + 1] == "@";
  return statement_at(tokens, has_list ? after_timing(tokens, keyword + 1) : keyword + 1);
}

RoutineText routine_at(const Tokens& tokens, std::size_t at) {
  while (at > 0 && !is_one_of(tokens[at], {"task", "function"})) --at;
  const std::size_t last = tokens.find(at, {"endtask", "endfunction"});
  return {{at, last + (tokens[last + 1] == ":" ? 3 : 1)}, {tokens.find(at, {";"}) + 1, last}};
}

std::vector<AssignmentText> assignments_in(const Tokens& tokens, Span statements) {
  StatementReader reader(tokens);
  for (std::size_t at = statements.begin; at < std::min(statements.end, tokens.size());)
    at = reader.read(at);
  return std::move(reader.assignments);
}

}  // namespace lcdcheck
