#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lcdcheck {

/// `text` with control codes, direction overrides and bad UTF-8 spelled out as \xNN, so that it
/// is valid, inert text in a terminal, JSON or XML. Line feeds are spelled out too.
std::string spelled_out(std::string_view text);

/// spelled_out(text), which no CI runner will take for a command. All of a user's text that goes
/// to standard output or error passes through here. Runners obey "##[", "##vso[" and "##teamcity["
/// anywhere in a line, and "::" at its start, where `text` is taken to stand.
std::string printable(std::string_view text);

/// printable(text) in single quotes, cut short if it is very long.
std::string in_quotes(std::string_view text);

/// `text` with ASCII letters in lower case.
std::string lower_case(std::string_view text);

constexpr bool starts_with(std::string_view text, std::string_view start) {
  return text.substr(0, start.size()) == start;
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// `text` with `to` for each `from`, which must not be empty.
std::string replaced(std::string text, const std::string& from, const std::string& to);

/// The characters of UTF-8 `text`, one to a string.
std::vector<std::string_view> characters_of(std::string_view text);

/// "a, b or c", or with another last word.
std::string listed(const std::vector<std::string>& words, std::string_view last = "or");

/// What to offer for a word that is not among `choices`: "did you mean 'x'? The choices are ...".
/// A long list is cut to the nearest few.
std::string suggest(std::string_view word, std::vector<std::string> choices);

}  // namespace lcdcheck
