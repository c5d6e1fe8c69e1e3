#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "models/profiles/profile.h"

namespace lcdcheck {

/// Sets the columns and rows from "20x4". Throws Error for any other form.
void set_size(Profile& profile, std::string_view size);

/// Throws Error if the chip, as it is strapped, cannot drive a glass of the profile's size.
void check_size(const Profile& profile);

/// How many bytes of RAM it takes to fill the glass, with graphics where the chip has them.
std::size_t bytes_on_glass(const Profile& profile);

/// For a name by which shops sell a size of glass, such as "1602A" or "lcd12864": the options that
/// it can stand for, as the text of an error.
std::optional<std::string> explain_trade_name(std::string_view name);

}  // namespace lcdcheck
