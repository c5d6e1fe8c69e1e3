#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lcdcheck {

/// The text of `file` in UTF-8 with line feeds, however an editor or PowerShell saved it: with
/// byte-order marks, in UTF-16 or UTF-32, with CR or CRLF. Throws Error, which calls it `what`, if
/// it is no plain file, has more than `megabytes`, or is not text.
std::string read_saved_text(const std::filesystem::path& file, std::string_view what,
                            int megabytes);

/// The two halves of that, for a file that may be binary.
std::string read_saved_bytes(const std::filesystem::path& file, std::string_view what,
                             int megabytes);
std::string as_plain_text(std::string bytes);

/// Throws Error with the name of `file`, and the line of its `text` that `place` is in.
[[noreturn]] void refuse_at(const std::filesystem::path& file, std::string_view text,
                            const char* place, std::string_view why);

}  // namespace lcdcheck
