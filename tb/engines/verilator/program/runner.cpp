#include "tb/engines/verilator/program/runner.h"

#include <algorithm>

#include "models/core/text.h"
#include "tb/engines/verilator/program/listing.h"
#include "tb/engines/verilator/program/log.h"
#include "tb/os/files.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

// From here on --xml-only is deprecated, and 5.046 has only --json-only.
constexpr int kFirstJsonRelease = 5036;
constexpr std::uintmax_t kLeastRoom = 1 << 20;
constexpr const char* kHere = "/proc/self/cwd/";

/// Empty for a word that names no file.
Words texts_of(const Words& words) {
  Words texts;
  std::error_code ignored;
  for (const std::string& word : words)
    texts.push_back(fs::is_regular_file(word, ignored) ? read_whole(word) : "");
  return texts;
}

bool any_holds(const Words& texts, std::string_view part) {
  return std::any_of(texts.begin(), texts.end(),
                     [&](const std::string& text) { return contains(text, part); });
}

/// Verilator looks for a file that it is given in the include folders first.
bool is_shadowed(const std::string& file, const Words& folders) {
  std::error_code ignored;
  return fs::path(file).is_relative() &&
         std::any_of(folders.begin(), folders.end(), [&](const fs::path& folder) {
           return fs::exists(folder / file, ignored) &&
                  !fs::equivalent(folder / file, file, ignored);
         });
}

}  // namespace

VerilatorRunner::VerilatorRunner(const Words& arguments, const SourceNames& names, fs::path work,
                                 const Memo& memo)
    : arguments_(arguments),
      names_(names),
      work_(std::move(work)),
      installed_(find_verilator(memo)),
      named_texts_(texts_of(arguments)),
      memo_(memo.about("verilator", installed_, arguments, named_texts_)) {
  // These run a program of the user's, write a file that the user wants, or read another.
  if (installed_.stamp.empty() || any_holds(arguments, "-pipe-filter") ||
      any_holds(arguments, "-output") || any_holds(named_texts_, "`include"))
    memo_.close();
}

std::string VerilatorRunner::preprocess(const Preprocessing& input) const {
  Words words = words_of("-E -Wno-fatal --relative-includes");
  if (!input.names_the_tool) words = words + Words{"-UVERILATOR", "-Uverilator", "-Uverilator3"};
  for (const std::string& define : input.defines) words.push_back("-D" + define);
  for (const std::string& folder : input.include_folders) words.push_back("-I" + folder);
  for (const std::string& argument : arguments_) {
    if (starts_with(argument, "-U")) words.push_back(argument);
  }
  for (const std::string& file : input.files)
    words.push_back(is_shadowed(file, input.include_folders) ? kHere + file : file);
  // Only Verilator knows for sure which file an `include finds today.
  const Words texts = texts_of(input.files);
  if (any_holds(texts + input.defines, "`include") ||
      std::count(texts.begin(), texts.end(), "") > 0)
    return preprocess_anew(words);
  Words portable;
  for (const std::string& word : words) portable.push_back(names_.portable(word));
  return memo_.about("preprocessed", portable, texts).recall([&] {
    std::string text = preprocess_anew(words);
    if (texts_of(input.files) != texts || !would_recur({true})) memo_.close();
    return text;
  });
}

std::string VerilatorRunner::preprocess_anew(const Words& arguments) const {
  const std::string file = work_ / "preprocessed.sv";
  const ToolRun result =
      run_tool(Words{"/bin/sh", "-c", R"(exec "$@" >"$0")", file} + installed_.command + arguments);
  if (!result.succeeded) throw build_failure(names_.restored(replaced(result.output, kHere, "")));
  // Otherwise each message would say that the user's file is included from ours.
  std::string text = "\n" + names_.portable(replaced(read_whole(file), kHere, ""));
  for (std::size_t at = text.find("\n`line "); at != text.npos;
       at = text.find("\n`line ", at + 1)) {
    text[std::min(text.find('\n', at + 1), text.size()) - 1] = '0';
  }
  return text;
}

VerilatorRun VerilatorRunner::list(const std::string& verilog, const Words& before,
                                   const Words& after) const {
  VerilatorRun listing = memo_.about("listing", verilog, before, after).recall([&] {
    const std::string file = work_ / "tree";
    const bool is_json = installed_.release >= kFirstJsonRelease;
    VerilatorRun made = run(verilog, before,
                            after + (is_json ? Words{"--json-only", "--json-only-output", file,
                                                     "--json-only-meta-output", file + ".meta"}
                                             : Words{"--xml-only", "--xml-output", file}));
    if (made.succeeded) made.tree = (is_json ? tree_from_json : tree_from_xml)(read_whole(file));
    return made;
  });
  listing.output = names_.restored(listing.output);
  return listing;
}

VerilatorRun VerilatorRunner::translate(const std::string& verilog, const Words& before,
                                        const Words& after,
                                        const std::pair<std::string, std::string>& wrapper) const {
  VerilatorRun translation = memo_.about("C++", verilog, before, after, wrapper).recall([&] {
    write_whole(work_ / wrapper.first, wrapper.second);
    VerilatorRun made = run(verilog, before, after + Words{"--cc", work_ / wrapper.first});
    std::error_code ignored;
    for (const fs::directory_entry& file : fs::directory_iterator(products_, ignored)) {
      if (is_one_of(file.path().extension().string(), {".cpp", ".h", ".mk"}))
        made.files[file.path().filename()] = names_.portable(read_whole(file));
    }
    return made;
  });
  translation.output = names_.restored(translation.output);
  return translation;
}

VerilatorRun VerilatorRunner::run(const std::string& verilog, const Words& before,
                                  const Words& after) const {
  const std::string file = work_ / "design.sv";
  write_whole(file, verilog);
  std::error_code ignored;
  fs::remove_all(products_, ignored);
  const Words needed = words_of("-Wno-fatal --timescale-override /1ps --prefix Vdesign --MMD") +
                       Words{"--Mdir", products_};
  const ToolRun result = run_tool(installed_.command + Words{"--timescale", "1ns/1ps"} + before +
                                  arguments_ + Words{file} + needed + after);
  if (!would_recur(result) || (result.succeeded && !has_read_only(verilog))) memo_.close();
  return {result.succeeded, names_.portable(result.output)};
}

bool VerilatorRunner::would_recur(const ToolRun& run) const {
  // Verilator does not notice that a disk is full.
  std::error_code ignored;
  if (fs::space(work_, ignored).available < kLeastRoom || texts_of(arguments_) != named_texts_)
    return false;
  // It does not say what it has read if it fails, and a file that it lacked may turn up.
  return run.succeeded || (contains(run.output, "Exiting due to") &&
                           !contains(run.output, "Cannot") && !contains(run.output, "Looked in"));
}

// It looks for a missing module by itself. It also lists each file that a `line names, unread.
bool VerilatorRunner::has_read_only(const std::string& verilog) const {
  const std::string rule = texts_of({products_ / "Vdesign__ver.d"}).front();
  const std::size_t colon = rule.find(" : ");
  if (colon == std::string::npos) return false;
  const Words read = words_of(rule.substr(colon + 2));
  std::error_code ignored;
  return std::all_of(read.begin(), read.end(), [&](const std::string& file) {
    const auto is_it = [&](const std::string& word) { return fs::equivalent(word, file, ignored); };
    return fs::path(file).filename() == "verilator_bin" || starts_with(file, installed_.root) ||
           starts_with(file, work_.string()) || !fs::exists(file, ignored) ||
           std::any_of(arguments_.begin(), arguments_.end(), is_it) ||
           contains(verilog, " \"" + file + "\" 0\n");
  });
}

}  // namespace lcdcheck
