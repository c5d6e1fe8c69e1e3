#include "tb/vhdl/ghdl.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <regex>
#include <sstream>

#include "models/core/text.h"
#include "tb/design/reading/cures.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tb/os/tool.h"
#include "tb/vhdl/text/choices.h"

namespace lcdcheck::vhdl {
namespace {

constexpr std::string_view kTreeStart = "<?xml";
constexpr const char* kNumberedNote =
    ": VHDL wants these choices to be locally static; they were compared in turn, as vendors' "
    "tools allow";

constexpr std::array kVhdlCures = {
    Cure{"not found in library", "add the file that holds it"},
    Cure{"cannot open file", "run lcdcheck in the folder from which the file's path starts"},
    Cure{"has no default value", "give it a value with -G NAME=VALUE"},
    Cure{"choice is not locally static", "write that statement with `if` and `elsif`"},
    Cure{"GHDL Bug occurred", "that is a fault of GHDL's own; try a newer one"},
};

bool has_files(const File& file) {
  const auto& tokens = file.tokens();
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at] == "file" || tokens[at] == "foreign") return true;
  }
  return false;
}

/// Without warnings, notes, and what is said of the VPI module.
std::string errors_in(const std::string& output) {
  std::string errors;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    if (!line.empty() && !contains(line, ":warning:") && !contains(line, "note:") &&
        !contains(line, "(report note)") && !contains(line, "VPI module") &&
        !contains(line, "xml dump failed"))
      errors += line + "\n";
  }
  return errors;
}

/// Where GHDL wants a choice, or a selector's subtype, to be locally static.
std::vector<Place> refused_choices(const std::string& output, const Files& files) {
  static const std::regex complaint(R"(lcdcheck-(\d{1,6})-copy\.vhd:(\d{1,8}):(\d{1,8}):(error:)? )"
                                    "choice [a-z ]{1,20}locally static");
  std::vector<Place> places;
  for (std::sregex_iterator each(output.begin(), output.end(), complaint), end; each != end;
       ++each) {
    const auto number = [&](int group) { return std::stoi(each->str(group)); };
    const std::size_t file = number(1);
    if (file < files.size())
      places.push_back({file, files[file].tokens().at_place(number(2), number(3))});
  }
  return places;
}

}  // namespace

std::string Ghdl::name_of(std::size_t file) { return fmt::format("lcdcheck-{}-copy.vhd", file); }

Words Ghdl::command(const char* verb, const Files& files) {
  // These take what vendors' tools take, and which standard libraries they have.
  Words words = Words{"ghdl", verb, "--std=" + standard_, "--workdir=" + work_.string()} +
                words_of("-fsynopsys -fexplicit -frelaxed -fno-caret-diagnostics");
  if (std::string_view(verb) == "synth") words = words + Words{"--latches", "--no-formal"};
  for (std::size_t file = 0; file < files.size(); ++file) {
    words.push_back(work_ / name_of(file));
    write_whole(words.back(), files[file].tokens().text());
    const std::string copy = name_of(file);
    if (names_.restored(copy) == copy) names_.add(copy, files[file].path());
  }
  return words;
}

Error Ghdl::failure(const std::string& output) const {
  const std::string errors = names_.restored(errors_in(output));
  const auto fits = [&](const Cure& cure) { return contains(errors, cure.symptom); };
  const auto* cure = std::find_if(kVhdlCures.begin(), kVhdlCures.end(), fits);
  return Error{"GHDL cannot build the design:" + excerpt_of(errors) +
               (cure == kVhdlCures.end() ? "" : "\nhelp: " + std::string(cure->advice))};
}

ToolRun Ghdl::outcome_of(const Words& command, const Files& files) const {
  constexpr std::size_t kLongestOutput = std::size_t{256} << 20;
  Words inputs = {version_, stamp_of(first_on_path("ghdl")), environment("GHDL_PREFIX")};
  for (const std::string& word : command) {
    // One word ends in the work folder's name.
    inputs.push_back(names_.portable(word + "/"));
    if (starts_with(word, "--vpi=")) inputs.push_back(stamp_of(word.substr(word.find('=') + 1)));
  }
  for (const File& file : files) inputs.emplace_back(file.tokens().text());
  // Elaboration may read any file, through an object of the VHDL's.
  const bool elaborates = command[1] != "--file-to-xml";
  const Memo memo =
      elaborates && std::any_of(files.begin(), files.end(), has_files) ? Memo() : memo_;
  return memo.about("ghdl", inputs).recall([&] {
    ToolRun result = run_tool(command, kLongestOutput);
    if (result.output.size() >= kLongestOutput) {
      throw Error(
          "what GHDL makes of the VHDL is over 256 MB; give only the files that the LCD needs");
    }
    // Without a place in the VHDL, the fault may be the machine's.
    if (!result.succeeded && !contains(errors_in(result.output), "-copy.vhd:")) memo.close();
    result.output = names_.portable(std::move(result.output));
    return result;
  });
}

std::string Ghdl::tree_or_errors(const Files& files) {
  return outcome_of(command("--file-to-xml", files), files).output;
}

// GHDL stops after the first unit that it refuses, so each such unit takes a round.
std::string Ghdl::with_choices_numbered(Files& files, std::string& first_place) {
  for (;;) {
    std::string output = tree_or_errors(files);
    if (contains(output, kTreeStart)) return output;
    const std::string place = number_choices(refused_choices(output, files), files);
    if (place.empty()) return output;
    if (first_place.empty()) first_place = place;
  }
}

std::string Ghdl::analyse(Files& files, const Files& files_for_93, Words& notes) {
  version_ = run_tool({"ghdl", "--version"}).output;
  std::string fewest_errors;
  for (const bool may_number : {false, true}) {
    fewest_errors.clear();
    for (auto [standard, tried] : {std::pair{"93c", files}, {"08", files}, {"93c", files_for_93}}) {
      standard_ = standard;
      std::string place;
      const std::string output =
          may_number ? with_choices_numbered(tried, place) : tree_or_errors(tried);
      if (const std::size_t xml = output.find(kTreeStart); xml != output.npos) {
        files = tried;
        if (!place.empty()) notes.push_back(place + kNumberedNote);
        return output.substr(xml);
      }
      const std::string errors = errors_in(output);
      if (fewest_errors.empty() || errors.size() < fewest_errors.size()) fewest_errors = errors;
    }
  }
  throw failure(fewest_errors);
}

std::string Ghdl::synthesise(const Files& files, const std::string& top, const std::string& format,
                             const Words& options) {
  // Each release has faults of its own, and writes its netlist in its own way.
  if (!starts_with(version_, "GHDL 2.0")) {
    throw Unsynthesisable(
        fmt::format("lcdcheck trusts the synthesis of GHDL 2.0 alone, and this is {}",
                    printable(version_.substr(0, version_.find_first_of("(\n") - 1))));
  }
  Words words = command("synth", files) + Words{"-e", top};
  words.insert(words.begin() + 2, "--out=" + format);
  words.insert(words.begin() + 2, options.begin(), options.end());
  const ToolRun run = outcome_of(words, files);
  const std::size_t start = ("\n" + run.output).find("\nmodule ");
  if (run.succeeded && start != std::string::npos) return run.output.substr(start);
  const std::string errors = names_.restored(errors_in(run.output.substr(0, start)));
  if (errors.empty() || errors[0] == '*')
    throw Unsynthesisable("GHDL's synthesis crashes on the design");
  throw Unsynthesisable(fmt::format("GHDL's synthesis refuses the design ({})",
                                    printable(errors.substr(0, errors.find('\n')))));
}

Words Ghdl::command_to_run(const Files& files, const std::string& top) {
  return command("-c", files) + Words{"-r", top, "--ieee-asserts=disable", "--max-stack-alloc=0"};
}

std::string Ghdl::elaborate(const Files& files, const std::string& top, const Words& options) {
  const ToolRun run = outcome_of(command_to_run(files, top) + options, files);
  if (!run.succeeded) throw failure(run.output);
  return run.output;
}

}  // namespace lcdcheck::vhdl
