#pragma once

#include <filesystem>
#include <string>

#include "tb/engines/engine.h"
#include "tb/engines/icarus/listing.h"
#include "tb/os/tool.h"

namespace lcdcheck {

/// Runs Icarus's compiler and preprocessor on the user's sources. Every function throws Error, with
/// Icarus's own lines where it has any.
class IcarusTools : public FrontEnd {
 public:
  explicit IcarusTools(const Job& job);

  std::string preprocess(const Preprocessing& input) override;
  Design elaborate(const SourceText& text) override;

  /// Those that elaborate() has found an instance of.
  const std::set<std::string>& modules() const { return modules_; }

  /// Compiles `verilog`, which holds `top` and the harness, and returns the program. What the
  /// compiler warned of goes to `warnings`.
  std::filesystem::path compile(const std::string& verilog, const std::string& top,
                                std::string& warnings) const;

 private:
  ToolRun iverilog(const std::string& verilog, const Words& arguments) const;
  IcarusListing list(const SourceText& text, const Words& arguments) const;
  Words choose(const std::string& top) const;

  const Job& job_;
  const PlainSources& sources_;
  std::set<std::string> modules_;
};

}  // namespace lcdcheck
