#pragma once

#include <array>
#include <map>
#include <set>

#include "tb/design/constructs/mends/places.h"
#include "tb/design/text/statements.h"

namespace lcdcheck {

/// The edits that let Verilator, which has no Z in a value, pass one on.
///
/// Each value is worked out twice: on a low rail with 0 for each Z, and on a high rail with 1. A
/// buffer then drives the bits in which the two agree, and Verilator resolves buffers rightly.
class Rails {
 public:
  /// `role` keeps the names that this adds apart from those of any other.
  Rails(const Survey& survey, Edits& edits, std::string role)
      : survey_(survey), tokens_(survey.tokens), edits_(edits), role_(std::move(role)) {}

  /// Each returns false if the edit cannot be made. First come the things that hold a Z.
  bool add_variable(const Variable& variable);
  bool add_wire(const Variable& wire);
  bool add_parameters(const Scope& scope);

  /// Moves a procedure's work on the variables to their rails.
  void edit_procedure(const Block& block);
  /// Puts a buffer between an `assign` or an output and what it drives.
  bool edit_driver(const Block& block);
  /// After the last of those.
  void finish() { growing_.finish(edits_); }

 private:
  enum Rail { kLow, kHigh };

  std::string twin(const std::string& name, const char* rail) const;
  Renaming names_in(const Scope& scope, Rail rail) const;
  void put_on(Span value, const Renaming& names, Rail rail, Edits& edits) const;
  std::string copy_on(Span value, const Renaming& names, Rail rail) const;
  void edit_statements(Span statements, const Scope& scope);

  const Survey& survey_;
  const Tokens& tokens_;
  Edits& edits_;
  std::string role_;
  /// By the token of a declaration, the name for each rail.
  std::map<std::size_t, std::array<std::string, 2>> names_;
  std::set<std::size_t> variables_;            ///< Those of the declarations that are of variables.
  std::map<std::size_t, std::string> values_;  ///< Of the parameters.
  std::set<std::size_t> done_;
  GrowingItems growing_;
};

}  // namespace lcdcheck
