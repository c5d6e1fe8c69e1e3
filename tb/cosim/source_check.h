#pragma once

#include <filesystem>

// Each throws Error for a path that Verilator would refuse without saying why, or would misread.

namespace lcdcheck {

void require_folder(const std::filesystem::path& path);
void require_text(const std::filesystem::path& path);
void require_verilog(const std::filesystem::path& path);

}  // namespace lcdcheck
