#pragma once

#include <map>
#include <string>
#include <string_view>

#include "tests/properties/property.h"

namespace lcdcheck {

/// The design that `run` is given, or the same logic written so that any simulator gets it right.
enum class Version { kUntidy, kTwin };

using Shorthands = std::map<char, std::string_view>;

/// Makes HDL of a pattern, in which
///
///   %(one\two\three)   is one of these, by the dice;
///   %[untidy\twin]     is the one for `version`;
///   %e and the like    are the `shorthands`.
///
/// Both versions take the same rolls.
std::string expand(std::string_view pattern, const Shorthands& shorthands, Version version,
                   Dice& dice);

/// `text` with each blank, such as @name@, that has a value filled in.
std::string filled(std::string_view text, const std::map<std::string, std::string>& values);

}  // namespace lcdcheck
