#pragma once

#include <filesystem>

namespace lcdcheck {

/// What a file of an FPGA project holds.
enum class FileKind {
  kVerilog,
  kHeader,  ///< Verilog that is meant for an `include.
  kVhdl,
  kCore,  ///< Vivado's .xci.
  kSchematic,
  kNetlist,
  kRecipe,  ///< What only the vendor's tool can make HDL of: a block design, a core's settings.
  kConstraints,
  kMemoryImage,
  kProject,
  kOther,
};

/// By its extension, in any case.
FileKind kind_of(const std::filesystem::path& file);

inline bool is_vhdl(const std::filesystem::path& file) { return kind_of(file) == FileKind::kVhdl; }

/// A dump or a capture, by its extension. It may be gzipped.
bool is_waveform(const std::filesystem::path& file);

/// Whether such a file can be a part of a design's logic.
constexpr bool is_logic(FileKind kind) { return kind <= FileKind::kRecipe; }

}  // namespace lcdcheck
