#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "tb/options/command_table.h"

namespace lcdcheck {

/// One value of an option, as the user wrote it.
struct OptionValue {
  std::string text;
  std::filesystem::path folder{};  ///< What a relative path in it starts from.

  /// Throws Error if the text is empty.
  std::filesystem::path path() const;
};

/// A row of the table from which the command line and the config file are read, and the man page
/// and the shells' completion are made.
struct OptionRow {
  enum class Count {
    kFlag,
    kOne,    ///< The command line's value replaces the config file's.
    kMany,   ///< The command line's values are added.
    kKeyed,  ///< NAME=VALUE; the command line's replace those of the same name.
    kRows,   ///< The command line's values replace all of the config file's.
  };

  std::string_view key;   ///< In a config file. Empty if it cannot be there.
  std::string_view flag;  ///< On the command line. Without dashes for a positional argument.
  std::string_view value_name;
  Count count;
  std::vector<Command> commands;
  std::string_view help;
  void (*apply)(Options& options, const OptionValue& value);
  std::vector<std::string> choices{};  ///< For a shell to complete.

  bool serves(Command command) const;
  bool may_be_repeated() const { return count != Count::kFlag && count != Count::kOne; }
  bool is_positional() const { return flag[0] != '-'; }
  /// "--clock PORT=FREQ"
  std::string usage() const;
};

/// An option with one value, and where that came from.
struct Assignment {
  const OptionRow* row;
  OptionValue value;
  std::string origin;  ///< "--clock" or "check.toml:3: clock"
};

/// The flag that stands for the arguments after "--".
inline constexpr std::string_view kPassThrough = "--";

const std::vector<OptionRow>& option_table();

/// Null if no command has the option.
const OptionRow* option_called(std::string_view flag);

}  // namespace lcdcheck
