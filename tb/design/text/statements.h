#pragma once

#include <optional>
#include <vector>

#include "tb/design/text/tokens.h"

// The outline of procedural code. It is read only as far as an edit needs, and takes any tokens.

namespace lcdcheck {

/// A statement such as `a[i] <= #1 b;`, `{a, b} = c;` or `a++;`.
struct AssignmentText {
  Span target{};  ///< The operator follows it.
  Span value{};   ///< With any delay.

  Span whole() const { return {target.begin, value.end + 1}; }
};

/// The parts of a target, such as `a[i]` and `b` of `{a[i], {b}}`. Each begins with its variable.
std::vector<Span> parts_of(const Tokens& tokens, Span target);

/// The place after the delay or the event control that begins at `at`.
std::size_t after_timing(const Tokens& tokens, std::size_t at);

/// Throws Error for statements that are nested more than 1000 deep.
Span statement_at(const Tokens& tokens, std::size_t at);

/// What the `always` or `initial` at `keyword` runs, after any list of events.
Span body_of_process(const Tokens& tokens, std::size_t keyword);

/// A task or a function.
struct RoutineText {
  Span whole{};
  Span body{};
};

/// The one whose header holds `at`.
RoutineText routine_at(const Tokens& tokens, std::size_t at);

/// Those among a row of statements, at any depth, but not those in the header of a `for`.
std::vector<AssignmentText> assignments_in(const Tokens& tokens, Span statements);

}  // namespace lcdcheck
