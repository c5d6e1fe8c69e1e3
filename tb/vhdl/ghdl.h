#pragma once

#include <filesystem>
#include <string>

#include "lcdcheck/error.h"
#include "tb/os/memo.h"
#include "tb/os/tool.h"
#include "tb/project/source_names.h"
#include "tb/vhdl/text/file.h"

namespace lcdcheck::vhdl {

/// Synthesis refuses the design, or is not shown to keep what it means. GHDL's simulator may do.
class Unsynthesisable : public Error {
 public:
  /// `why` is one line, which begins with the place if there is one.
  using Error::Error;
};

/// The program, as it is run on copies of the user's files. It needs no library on disk.
class Ghdl {
 public:
  Ghdl(std::filesystem::path work, SourceNames& names, const Cache& cache)
      : work_(std::move(work)), names_(names), memo_(cache) {}

  /// The name that the syntax tree has for the file at that place in the list.
  static std::string name_of(std::size_t file);

  /// The syntax tree, in XML. From now on the standard is the first of 1993 and 2008 that takes the
  /// files. Failing that, they become `files_for_93`. If those are refused too, all is tried again
  /// with number_choices(), of which a note tells. Throws Error.
  std::string analyse(Files& files, const Files& files_for_93, Words& notes);
  bool is_2008() const { return standard_ == "08"; }

  /// `format` is a value of GHDL's --out. Throws Unsynthesisable.
  std::string synthesise(const Files& files, const std::string& top, const std::string& format,
                         const Words& options = {});

  /// To which options of the simulation can be added.
  Words command_to_run(const Files& files, const std::string& top);

  /// What such a command prints, if it is to stop before time passes. Throws Error if it fails.
  std::string elaborate(const Files& files, const std::string& top, const Words& options);

 private:
  Words command(const char* verb, const Files& files);
  ToolRun outcome_of(const Words& command, const Files& files) const;
  std::string tree_or_errors(const Files& files);
  std::string with_choices_numbered(Files& files, std::string& first_place);
  Error failure(const std::string& output) const;

  std::filesystem::path work_;
  SourceNames& names_;
  Memo memo_;
  std::string version_;
  std::string standard_;
};

}  // namespace lcdcheck::vhdl
