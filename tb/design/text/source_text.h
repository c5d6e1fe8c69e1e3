#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "tb/design/text/edits.h"
#include "tb/project/source_names.h"

namespace lcdcheck {

/// What a `timescale says, each as a power of ten of a second.
struct TimeScale {
  int unit = -9;
  int precision = -12;
};

/// A module, an interface, a program or a package.
struct ModuleText {
  std::string name{};
  Span whole{};  ///< With the label after its last word.
  Span ports{};  ///< Within the header's brackets.
  Span body{};
  TimeScale time_scale{};
};

/// A whole design as one preprocessed text, whose `line directives give the user's places.
class SourceText {
 public:
  /// `names` has the user's own for those in the directives, and must outlive this. May be null.
  explicit SourceText(std::string verilog, const SourceNames* names = nullptr);

  /// Another text of the same files.
  SourceText with(std::string verilog) const {
    return verilog == *verilog_ ? *this : SourceText(std::move(verilog), names_);
  }
  SourceText edited(const Edits& edits) const { return with(edits.applied()); }
  SourceText followed_by(const std::string& more) const { return with(*verilog_ + more); }

  const std::string& verilog() const { return *verilog_; }
  /// Stands for the text, and for the user's names of its files.
  std::string digest() const;
  const Tokens& tokens() const { return tokens_; }
  const std::vector<ModuleText>& modules() const { return modules_; }
  /// Null for a token outside them all.
  const ModuleText* module_at(std::size_t at) const;
  /// `tops`, and the modules that they name, however indirectly.
  std::set<std::string> modules_under(std::set<std::string> tops) const;
  /// That of a module which followed the text.
  TimeScale last_time_scale() const { return last_time_scale_; }

  /// Where the user wrote a token: "lcd.v", "lcd.v:12".
  std::string file_of(std::size_t at) const;
  std::string place_of(std::size_t at) const;
  int line_in_file(std::size_t at) const;

  /// The text with spaces for its directives and comments. A place that a parser gives in that
  /// is one token, whereas a user's line may stand here twice.
  std::string flat() const;
  /// Both count from 1.
  std::size_t token_at(int line, int column) const;

 private:
  struct Directive {
    std::size_t from_line;
    long line;
    std::string file;
    bool returns = false;  ///< From an included file or a macro.
  };

  void index_lines();
  void find_modules();
  std::size_t line_of(std::size_t at) const;
  const Directive& directive_for(std::size_t at) const;

  std::shared_ptr<const std::string> verilog_;  ///< The tokens point into it.
  const SourceNames* names_;
  Tokens tokens_;
  std::vector<std::size_t> line_starts_;
  std::vector<Directive> directives_;
  std::vector<ModuleText> modules_;
  TimeScale last_time_scale_;
};

/// Whether the word at `at` stands where the name of a module, an interface or a package would.
bool may_name_a_module(const Tokens& tokens, std::size_t at);

/// Whether a module, an interface, a program or a package begins at `at`.
bool opens_a_module(const Tokens& tokens, std::size_t at);

}  // namespace lcdcheck
