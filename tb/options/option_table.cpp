#include "tb/options/option_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "lcdcheck/error.h"
#include "models/core/rule_table.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "models/profiles/profile.h"
#include "tb/causes/causes.h"
#include "tb/report/report_folder.h"

namespace lcdcheck {
namespace {

using Count = OptionRow::Count;
using Value = const OptionValue&;

using Choices = std::vector<std::string>;

Choices start_states() { return {"random-ram", "mid-byte", "stuck-busy"}; }

// In the order of their enums.
Choices engine_names() { return {"auto", "verilator", "icarus", "ghdl"}; }
Choices power_up_states() { return {"zero", "unknown", "random"}; }

Choices rule_ids() {
  Choices ids;
  for (const RuleInfo& rule : rule_table()) ids.emplace_back(rule.id);
  return ids;
}

Choices rule_and_cause_ids() {
  Choices ids = rule_ids();
  for (const CauseInfo& cause : cause_table()) {
    if (!cause.id.empty()) ids.emplace_back(cause.id);
  }
  return ids;
}

Time positive_time(Value value) {
  const Time time = parse_time(value.text);
  if (time == Time()) throw Error("the time must be above zero");
  return time;
}

void set_profile(Options& options, Value value) {
  const std::filesystem::path path = value.path();
  const bool is_a_file =
      lower_case(path.extension().string()) == ".toml" || value.text.find('/') != std::string::npos;
  options.settings.profile = is_a_file ? path.string() : value.text;
}

void add_source(Options& options, Value value) {
  Sources& sources = options.run.sources;
  const std::string& text = value.text;
  if (starts_with(text, "+define+") || starts_with(text, "+incdir+") ||
      starts_with(text, "+libext+")) {
    sources.verilator_arguments.push_back(text);
  } else if (std::error_code ignored;
             starts_with(text, "+") && !std::filesystem::exists(value.path(), ignored)) {
    sources.plusargs.push_back(text);
  } else {
    sources.files.push_back(value.path());
  }
}

void add_clock(Options& options, Value value) {
  // The port is looked for in the design. A unit that has strayed would be taken for a file first.
  const std::size_t equals = value.text.find('=');
  if (equals != std::string::npos) parse_frequency(value.text.substr(equals + 1));
  options.run.stimulus.clocks.push_back(value.text);
}

void add_load(Options& options, Value value) {
  const std::size_t equals = value.text.find('=');
  if (equals == 0 || equals == std::string::npos)
    throw Error("expected MEMORY=FILE, as in rom=firmware.elf");
  options.run.loads.push_back({value.text.substr(0, equals),
                               OptionValue{value.text.substr(equals + 1), value.folder}.path()});
}

void set_formats(Options& options, Value value) {
  std::istringstream list(value.text);
  for (std::string format; std::getline(list, format, ',');) options.formats.push_back(format);
  if (options.formats.empty()) throw Error("name the formats, as in json,html");
}

void set_internals(Options& options, Value value) {
  const std::size_t colon = value.text.find(':');
  if (colon == std::string::npos) throw Error("give the window as FROM:TO, as in 20ms:21ms");
  const Time from = parse_time(value.text.substr(0, colon));
  const Time to = parse_time(value.text.substr(colon + 1));
  if (to <= from) throw Error("the window must end after it begins");
  options.run.internals = {from, to};
}

/// The seed of "NAME" or "NAME=SEED". None if `text` is neither.
std::optional<std::uint32_t> seed_of(const std::string& name, std::string_view text) {
  if (text == name) return 1;
  if (!starts_with(text, name + "=")) return std::nullopt;
  text.remove_prefix(name.size() + 1);
  std::uint32_t seed = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (failure != std::errc() || end != text.data() + text.size()) {
    throw Error(
        fmt::format("{} is not a seed; give a whole number, as in {}=7", in_quotes(text), name));
  }
  return seed;
}

/// The place of `value` among the `choices`, each of which is a `noun`.
std::size_t choice_of(Value value, const char* noun, const std::vector<std::string>& choices) {
  const auto choice = std::find(choices.begin(), choices.end(), value.text);
  if (choice != choices.end()) return choice - choices.begin();
  throw Error(fmt::format("there is no {} {}; {}", noun, in_quotes(value.text),
                          suggest(value.text, choices)));
}

void add_start_state(Options& options, Value value) {
  Settings& settings = options.settings;
  if (const auto seed = seed_of("random-ram", value.text)) {
    settings.random_ram = seed;
  } else if (choice_of(value, "state", start_states()) == 1) {
    settings.mid_byte = true;
  } else {
    settings.stuck_busy = true;
  }
}

void set_engine(Options& options, Value value) {
  options.run.engine = static_cast<EngineKind>(choice_of(value, "engine", engine_names()));
}

void set_power_up(Options& options, Value value) {
  if (const auto seed = seed_of("random", value.text)) {
    options.run.power_up = {PowerUp::Kind::kRandom, *seed};
  } else {
    options.run.power_up = {
        static_cast<PowerUp::Kind>(choice_of(value, "state", power_up_states()))};
  }
}

}  // namespace

std::filesystem::path OptionValue::path() const {
  if (text.empty()) throw Error("the name is empty");
  return folder / text;
}

bool OptionRow::serves(Command command) const {
  return std::count(commands.begin(), commands.end(), command) != 0;
}

std::string OptionRow::usage() const {
  return fmt::format("{}{}{}", flag, value_name.empty() ? "" : " ", value_name);
}

const std::vector<OptionRow>& option_table() {
  const std::vector<Command> run = {Command::kRun};
  const std::vector<Command> trace = {Command::kTrace};
  const std::vector<Command> demo = {Command::kDemo};
  const std::vector<Command> checks = {Command::kRun, Command::kTrace, Command::kDemo,
                                       Command::kPlugin};

  // clang-format off
  static const std::vector<OptionRow> table = {
    {"files", "FILE", "", Count::kMany, run,
     "HDL, a folder, a project (.qsf .qpf .xpr .xise .gprj), C for DPI, +NAME=VALUE",
     add_source},
    {"waveform", "FILE", "", Count::kOne, {Command::kTrace, Command::kSignals},
     "VCD, FST, sigrok .sr or CSV; - is standard input",
     [](Options& o, Value v) { o.trace.file = v.text == "-" ? v.text : v.path().string(); }},
    {"", "NAME", "", Count::kOne, demo, "A profile, as for --lcd; without one, all four modules",
     set_profile, built_in_profiles()},
    {"", "NAME", "", Count::kOne, {Command::kProfiles}, "A profile or a TOML file to show in full",
     [](Options& o, Value v) { o.topic = v.text; }, built_in_profiles()},
    {"", "RULE", "", Count::kOne, {Command::kExplain}, "A rule's id; without one, the list",
     [](Options& o, Value v) { o.topic = v.text; }, rule_and_cause_ids()},
    {"", "SIMULATOR", "", Count::kOne, {Command::kFlags}, "icarus, verilator or ghdl",
     [](Options& o, Value v) { o.topic = v.text; }, {"icarus", "verilator", "ghdl"}},

    {"lcd", "--lcd", "NAME", Count::kOne, checks,
     "hd44780, st7920, ks0108, t6963c, another of `lcdcheck profiles`, or FILE.toml", set_profile,
     built_in_profiles()},
    {"size", "--size", "WxH", Count::kOne, checks, "The glass, such as 20x4 or 240x64",
     [](Options& o, Value v) { o.settings.size = v.text; }},
    {"rom", "--rom", "ROM", Count::kOne, checks, "a00, a02, big5 or gb2312",
     [](Options& o, Value v) { o.settings.rom = v.text; }, {"a00", "a02", "big5", "gb2312"}},
    {"scan", "--scan", "DRIVE", Count::kOne, checks, "single, or dual for a T6963C that drives two screens",
     [](Options& o, Value v) { o.settings.scan = v.text; }, {"single", "dual"}},
    {"backpack", "--backpack", "MAP", Count::kOne, checks,
     "A backpack's pins: ywrobot, mjkdz, lcdxio, adafruit, or a list from P0",
     [](Options& o, Value v) { o.settings.backpack = v.text; },
     {"ywrobot", "mjkdz", "lcdxio", "adafruit"}},
    {"i2c-address", "--i2c-address", "ADDRESS", Count::kOne, checks,
     "The expander's 7 bits, if not 0x27 or 0x3F",
     [](Options& o, Value v) { o.settings.i2c_address = v.text; }},
    {"pin", "--pin", "PIN=SIGNAL", Count::kKeyed, {Command::kRun, Command::kTrace},
     "Wire a pin to name, scope.name, name[3], name[7:4], !name, 0 or 1",
     [](Options& o, Value v) { o.pins.push_back(v.text); }},
    {"serial", "--serial", "", Count::kFlag, demo, "Use the ST7920's serial bus",
     [](Options& o, Value) { o.serial = true; }},

    {"clock", "--clock", "PORT=FREQ", Count::kKeyed, run, "Clock an input, such as clk=50MHz",
     add_clock},
    {"reset", "--reset", "PORT=LEVEL[:TIME]", Count::kKeyed, run,
     "Hold an input at its active level for TIME, or for 16 clocks",
     [](Options& o, Value v) { o.run.stimulus.resets.push_back(v.text); }},
    {"set", "--set", "PORT=VALUE[@TIME]", Count::kKeyed, run, "Drive an input; the others are 0",
     [](Options& o, Value v) { o.run.stimulus.inputs.push_back(v.text); }},
    {"load", "--load", "MEMORY=FILE", Count::kKeyed, run,
     "Fill an array from ELF, Intel hex, .mif, .coe, $readmemh text or raw bytes", add_load},
    {"host", "--host", "FILE", Count::kRows, run,
     "Act as the processor on the slave port: a script, or a driver in C or C++",
     [](Options& o, Value v) { o.run.host.push_back(v.path()); }},
    {"for", "--for", "TIME", Count::kOne, run, "Simulate this long, and take the screen then",
     [](Options& o, Value v) { o.run.duration = positive_time(v); }},
    {"timeout", "--timeout", "TIME", Count::kOne, run, "Give up after this much wall-clock time",
     [](Options& o, Value v) { o.run.timeout = positive_time(v); }},
    {"engine", "--engine", "NAME", Count::kOne, run, "auto, verilator, icarus or ghdl", set_engine,
     engine_names()},
    {"as-simulated", "--as-simulated", "", Count::kFlag, run,
     "Judge a clocked top by the language, not as synthesis would build it",
     [](Options& o, Value) { o.run.as_simulated = true; }},
    {"every-cycle", "--every-cycle", "", Count::kFlag, run,
     "Simulate every clock cycle of the whole design, with no short cut",
     [](Options& o, Value) { o.run.every_cycle = true; }},
    {"power-up", "--power-up", "STATE", Count::kOne, run,
     "Registers with no initial value start as zero, unknown or random[=SEED]", set_power_up,
     power_up_states()},
    {"top", "--top", "MODULE", Count::kOne, run, "The top module, if there are several",
     [](Options& o, Value v) { o.run.sources.top = v.text; }},
    {"parameter", "-G", "NAME=VALUE", Count::kKeyed, run, "Override a parameter of the top",
     [](Options& o, Value v) { o.run.sources.parameters.push_back(v.text); }},
    {"define", "-D", "NAME[=VALUE]", Count::kKeyed, run, "Define a macro",
     [](Options& o, Value v) { o.run.sources.defines.push_back(v.text); }},
    {"include", "-I", "FOLDER", Count::kMany, run, "Look here for include files and modules",
     [](Options& o, Value v) { o.run.sources.include_folders.push_back(v.path()); }},
    {"file-list", "-f", "FILE", Count::kMany, run, "A Verilator command file",
     [](Options& o, Value v) { o.run.sources.file_lists.push_back(v.path()); }},
    {"verilator", kPassThrough, "", Count::kMany, run, "",
     [](Options& o, Value v) { o.run.sources.verilator_arguments.push_back(v.text); }},

    {"sample-rate", "--sample-rate", "FREQ", Count::kOne, trace,
     "The file is a capture at this rate, so measures get error bars",
     [](Options& o, Value v) { o.trace.sample_rate = parse_frequency(v.text); }},
    {"synchronous", "--synchronous", "", Count::kFlag, trace,
     "The clock that drives the pins took the samples, so measures are exact",
     [](Options& o, Value) { o.trace.synchronous = true; }},
    {"midstream", "--midstream", "", Count::kFlag, trace, "The recording begins after start-up",
     [](Options& o, Value) { o.trace.midstream = true; }},

    {"powered-for", "--powered-for", "TIME", Count::kOne, checks,
     "The module had power this long before time 0",
     [](Options& o, Value v) {
       o.settings.powered_for = parse_time(v.text);
       o.trace.powered_for_given = true;
     }},
    {"skew", "--skew", "TIME", Count::kOne, checks, "Take this off every measure between two pins",
     [](Options& o, Value v) { o.settings.skew = parse_time(v.text); }},
    {"osc", "--osc", "FREQ", Count::kOne, checks, "Scale execution times to this oscillator",
     [](Options& o, Value v) { o.settings.oscillator = parse_frequency(v.text); }},
    {"start", "--start", "STATE", Count::kMany, {Command::kRun, Command::kDemo, Command::kPlugin},
     "Start the module with random-ram[=SEED], mid-byte or stuck-busy", add_start_state,
     start_states()},

    {"expect-text", "--expect-text", "ROW", Count::kRows, checks,
     "The screen's text, once for each row",
     [](Options& o, Value v) { o.expected_text.push_back(v.text); }},
    {"expect-image", "--expect-image", "FILE", Count::kOne, checks,
     "The screen's dots, as PNG or PBM", [](Options& o, Value v) { o.expected_image = v.path(); }},
    {"expect-any-time", "--expect-any-time", "", Count::kFlag, checks,
     "The expected screen may be shown at any time, not only at the end",
     [](Options& o, Value) { o.expect_any_time = true; }},
    {"expect-fail", "--expect-fail", "RULE", Count::kMany, checks, "Pass only if RULE is violated",
     [](Options& o, Value v) { o.settings.expected_failures.push_back(parse_rule(v.text)); },
     rule_ids()},
    {"", "--waive", "RULE", Count::kMany, checks, "Count RULE's violations, but do not fail",
     [](Options& o, Value v) { o.settings.waivers.push_back({parse_rule(v.text)}); }, rule_ids()},
    {"strict", "--strict", "", Count::kFlag, checks, "Warnings fail too",
     [](Options& o, Value) { o.settings.strict = true; }},

    {"out", "--out", "FOLDER", Count::kOne, checks, "Write reports and waveforms here (or -o)",
     [](Options& o, Value v) { o.out = v.path(); }},
    {"emit", "--emit", "LIST", Count::kRows, checks, "Only these of json,junit,html,png,waves",
     set_formats, report_formats()},
    {"internals", "--internals", "FROM:TO", Count::kOne, run,
     "Add the design's own signals to bus.vcd for this window", set_internals},
    {"transfers", "--transfers", "", Count::kFlag, checks, "List the decoded transfers",
     [](Options& o, Value) { o.list_transfers = true; }},
    // It is read before the others are applied.
    {"", "--config", "FILE", Count::kOne, checks, "Read these options from a TOML file",
     [](Options&, Value) {}},
  };
  // clang-format on
  return table;
}

const OptionRow* option_called(std::string_view flag) {
  for (const OptionRow& row : option_table()) {
    if (row.flag == flag && !row.is_positional() && flag != kPassThrough) return &row;
  }
  return nullptr;
}

}  // namespace lcdcheck
