#pragma once

#include "tb/design/constructs/pass.h"
#include "tb/design/design.h"
#include "tb/project/arguments.h"
#include "tb/project/source_names.h"

namespace lcdcheck {

/// What a preprocessor is given. The names are those for a tool.
struct Preprocessing {
  Words files{};
  Words include_folders{};
  Words defines{};             ///< "NAME" or "NAME=VALUE"
  bool names_the_tool = true;  ///< With a macro such as VERILATOR.
};

/// The part of a simulator that reads Verilog. Its functions throw Error, and may be called again.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  /// One text, with `line directives.
  virtual std::string preprocess(const Preprocessing& input) = 0;
  virtual Design elaborate(const SourceText& text) = 0;

  /// For what is worked out from its texts.
  virtual Memo memo() const { return {}; }
};

struct Reading {
  SourceText text;
  Design design;
};

/// Makes the user's files into one text that `front_end` takes. If it refuses them as they are,
/// they are mended, put in order, and rid of those that the top does not use, in turn. With
/// `for_synthesis`, pragmas and macros choose what they would for a synthesis tool. Throws Error.
Reading read_design(const PlainSources& sources, SourceNames& names, bool for_synthesis,
                    FrontEnd& front_end, Pass& pass);

}  // namespace lcdcheck
