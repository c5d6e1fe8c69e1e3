#include "tb/project/file_kinds.h"

#include <string_view>
#include <utility>

#include "models/core/text.h"

namespace lcdcheck {

FileKind kind_of(const std::filesystem::path& file) {
  constexpr std::pair<FileKind, std::string_view> kExtensions[] = {
      {FileKind::kVerilog, ".v .sv .vlg .verilog "},
      {FileKind::kHeader, ".vh .svh .h .inc "},
      {FileKind::kVhdl, ".vhd .vhdl .vho "},
      {FileKind::kCore, ".xci "},
      {FileKind::kSchematic, ".bdf .gdf .sch "},
      {FileKind::kNetlist, ".dcp .edf .edif .edn .ngc .ngo .qxp .vg .vm .vqm "},
      {FileKind::kRecipe, ".bd .ip .qip .qsys .smf .tdf .xaw .xcix .xco .xmp "},
      {FileKind::kConstraints, ".sdc .ucf .xdc "},
      {FileKind::kMemoryImage, ".coe .dat .data .hex .mem .mi .mif .txt "},
      {FileKind::kProject, ".gprj .qpf .qsf .xise .xpr "}};
  const std::string extension = lower_case(file.extension().string()) + " ";
  for (const auto& [kind, extensions] : kExtensions) {
    if (file.has_extension() && contains(extensions, extension)) return kind;
  }
  return FileKind::kOther;
}

bool is_waveform(const std::filesystem::path& file) {
  const std::filesystem::path name = file.extension() == ".gz" ? file.stem() : file;
  return name.has_extension() && contains(".csv .fsdb .fst .ghw .ila .sal .sr .vcd .wdb .wlf ",
                                          lower_case(name.extension().string()) + " ");
}

}  // namespace lcdcheck
