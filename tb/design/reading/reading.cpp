#include "tb/design/reading/reading.h"

#include <algorithm>
#include <exception>
#include <optional>

#include "models/core/text.h"
#include "tb/design/cells/cell_use.h"
#include "tb/design/cells/stubs.h"
#include "tb/design/reading/source_files.h"
#include "tb/design/text/declarations.h"
#include "tb/os/tool.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

class DesignReader {
 public:
  DesignReader(const PlainSources& sources, SourceNames& names, bool for_synthesis,
               FrontEnd& front_end, Pass& pass)
      : sources_(sources),
        names_(names),
        for_synthesis_(for_synthesis),
        front_end_(front_end),
        pass_(pass),
        files_(sources, names, for_synthesis, pass),
        named_(sources.files),
        libraries_(sources.library_files) {
    for (const std::string& argument : sources.verilator_arguments) {
      if (starts_with(argument, "+libext+"))
        extensions_ = extensions_ + words_of(replaced(argument.substr(8), "+", " "));
    }
  }

  Reading read() {
    if (auto reading = attempt(false)) return std::move(*reading);
    named_ = files_.in_order(named_, pass_);
    do {
      if (auto reading = attempt(true)) return std::move(*reading);
    } while (leave_out_a_broken_file());
    // A fault is told best in the user's own words.
    if (is_twin(complaint_)) front_end_.elaborate(completed(preprocessed()));
    std::rethrow_exception(failure_);
  }

 private:
  std::optional<Reading> attempt(bool refused) try {
    SourceText text = preprocessed();
    while (add_modules_from_folders(text)) text = preprocessed();
    leave_out_unused_libraries(text);
    text = completed(text);
    Pass trial = pass_;
    trial.mend_text(text, refused, front_end_.memo());
    if (text.verilog() == refused_text_) return std::nullopt;
    refused_text_ = text.verilog();
    Design design = front_end_.elaborate(text);
    pass_ = std::move(trial);
    return Reading{std::move(text), std::move(design)};
  } catch (const Error& error) {
    failure_ = std::current_exception();
    complaint_ = error.what();
    return std::nullopt;
  }

  SourceText completed(const SourceText& text) const {
    return with_stubs(with_cells(text, pass_.setting().stood_in));
  }

  SourceText preprocessed() {
    Preprocessing input{{}, {}, sources_.defines, !for_synthesis_};
    if (for_synthesis_) input.defines.insert(input.defines.begin(), "SYNTHESIS");
    for (const fs::path& folder : sources_.include_folders)
      input.include_folders.push_back(names_.name_for(folder));
    for (const Paths* paths : {&named_, &libraries_}) {
      for (const fs::path& path : *paths) {
        input.files.push_back(files_[path].name);
        // A link or a copy has no neighbours for an include to find.
        if (fs::path(input.files.back()).filename() != path.filename() && path.has_parent_path())
          input.include_folders.push_back(names_.name_for(path.parent_path()));
      }
    }
    return SourceText(front_end_.preprocess(input), &names_);
  }

  /// A module that no file defines may be in a file of its own name.
  bool add_modules_from_folders(const SourceText& text) {
    for (const ModuleText& module : text.modules()) looked_for_.insert(module.name);
    const Tokens& tokens = text.tokens();
    const std::size_t before = libraries_.size();
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (may_name_a_module(tokens, at) && looked_for_.insert(tokens.name_at(at)).second)
        look_for(tokens.name_at(at));
    }
    return libraries_.size() > before;
  }

  void look_for(const std::string& module) {
    Paths folders = sources_.include_folders;
    folders.emplace_back();
    std::error_code ignored;
    for (const fs::path& folder : folders) {
      for (const std::string& extension : extensions_) {
        const fs::path path = folder / (module + extension);
        if (fs::is_regular_file(path, ignored) && files_[path].defines.count(module) != 0)
          return libraries_.push_back(path);
      }
    }
    // A simulator makes a search of its own, which may take a file that this one has passed over.
    for (const std::string& extension : extensions_ + Words{""}) {
      if (fs::is_regular_file(module + extension, ignored)) front_end_.memo().close();
    }
  }

  /// A library's module counts only where it is used, and where no named file has one like it.
  void leave_out_unused_libraries(SourceText& text) const {
    if (libraries_.empty()) return;
    const auto is_in_a_library = [&](const ModuleText& module) {
      const fs::path file = fs::path(text.file_of(module.whole.begin)).lexically_normal();
      return std::any_of(libraries_.begin(), libraries_.end(),
                         [&](const fs::path& each) { return each.lexically_normal() == file; });
    };
    std::set<std::string> own;
    for (const ModuleText& module : text.modules()) {
      if (!is_in_a_library(module)) own.insert(module.name);
    }
    std::set<std::string> defined;
    for (const ModuleText& module : text.modules()) {
      if (!is_in_a_library(module) && !is_a_stub(text.tokens(), module))
        defined.insert(module.name);
    }
    const std::set<std::string> used =
        text.modules_under(sources_.top.empty() ? own : std::set{sources_.top});
    Edits edits(text.tokens());
    for (const ModuleText& module : text.modules()) {
      if (is_in_a_library(module) &&
          (used.count(module.name) == 0 || !defined.insert(module.name).second))
        edits.replace(module.whole, " ");
    }
    text = text.edited(edits);
  }

  bool leave_out_a_broken_file() {
    if (sources_.top.empty()) return false;
    for (const fs::path& path : files_.unused(named_, sources_.top)) {
      if (!contains(complaint_, printable(path.string()) + ":")) continue;
      named_.erase(std::find(named_.begin(), named_.end(), path));
      pass_.add("unused-file", path.string());
      return true;
    }
    return false;
  }

  const PlainSources& sources_;
  SourceNames& names_;
  bool for_synthesis_;
  FrontEnd& front_end_;
  Pass& pass_;
  SourceFiles files_;
  Paths named_;
  Paths libraries_;
  Words extensions_ = {".v", ".sv"};
  std::set<std::string> looked_for_;
  std::optional<std::string> refused_text_;
  std::exception_ptr failure_;
  std::string complaint_;
};

}  // namespace

Reading read_design(const PlainSources& sources, SourceNames& names, bool for_synthesis,
                    FrontEnd& front_end, Pass& pass) {
  return DesignReader(sources, names, for_synthesis, front_end, pass).read();
}

}  // namespace lcdcheck
