#pragma once

#include <filesystem>
#include <string>

#include "tb/engines/engine.h"
#include "tb/engines/icarus/listing.h"
#include "tb/os/tool.h"
#include "tb/project/arguments.h"

namespace lcdcheck {

/// Runs Icarus's compiler and preprocessor on the user's sources. Every function throws Error, with
/// Icarus's own lines where it has any.
class IcarusTools {
 public:
  explicit IcarusTools(const Job& job);

  const PlainSources& sources() const { return sources_; }

  /// Elaborates the sources as they are. The result has one top.
  IcarusListing list();

  /// All that list() has read, as one text.
  std::string preprocess() const;

  /// Compiles `verilog`, which holds `top` and the harness, and returns the program. What the
  /// compiler warned of goes to `warnings`.
  std::filesystem::path compile(const std::string& verilog, const std::string& top,
                                std::string& warnings) const;

 private:
  Words files() const;
  ToolRun iverilog(const Words& arguments) const;
  ToolRun try_to_list(const Words& arguments) const;
  IcarusListing listing() const;
  Words choose(const std::string& top) const;

  const Job& job_;
  PlainSources sources_;
  bool old_keywords_ =
      false;  ///< A .v file is Verilog-2005, and may use the later keywords as names.
};

}  // namespace lcdcheck
