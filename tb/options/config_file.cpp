#include "tb/options/config_file.h"

#include <fmt/format.h>

#include "models/core/rule_table.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "models/profiles/toml_item.h"

namespace lcdcheck {
namespace {

using Count = OptionRow::Count;
using Type = TomlItem::Type;

constexpr int kFormat = 1;

void check_format(const TomlItem& item) {
  if (item.type != Type::kInteger || item.integer < 1) item.refuse("write format = 1");
  if (item.integer > kFormat) {
    item.refuse(fmt::format("this lcdcheck reads format {}; install a later one", kFormat));
  }
}

Time time_of(const TomlItem& item) {
  const std::string& text = item.as_text("20ms");
  return item.blame([&] { return parse_time(text); });
}

Waiver waiver_of(const TomlItem& table) {
  const TomlItem* rule = table.find("rule");
  const TomlItem* reason = table.find("reason");
  if (table.type == Type::kTable) table.allow_only({"rule", "reason", "from", "until"});
  if (rule == nullptr || reason == nullptr) {
    table.refuse(R"(a waiver is a [[waive]] table with rule = "..." and reason = "...")");
  }
  Waiver waiver;
  const std::string& id = rule->as_text("tAS");
  waiver.rule = rule->blame([&] { return parse_rule(id); });
  waiver.reason = reason->as_text("measured on the board");
  if (waiver.reason.empty()) reason->refuse("say why the violation is harmless");
  if (const TomlItem* from = table.find("from")) waiver.from = time_of(*from);
  if (const TomlItem* until = table.find("until")) {
    waiver.until = time_of(*until);
    if (waiver.until < waiver.from) until->refuse("the window ends before it begins");
  }
  return waiver;
}

const OptionRow& row_for(const TomlItem& item, Command command) {
  std::vector<std::string> keys = {"format", "waive"};
  for (const OptionRow& row : option_table()) {
    if (row.key.empty()) continue;
    if (row.serves(command)) keys.emplace_back(row.key);
    if (row.key != item.key) continue;
    if (row.serves(command)) return row;
    item.refuse(fmt::format("this is an option of {}, not of {}", cited(row.commands.front()),
                            cited(command)));
  }
  item.refuse("there is no such key; " + suggest(item.key, keys));
}

void add_assignments(const TomlItem& item, const OptionRow& row,
                     const std::filesystem::path& folder, std::vector<Assignment>& assignments) {
  const auto add = [&](const TomlItem& value, const std::string& text) {
    assignments.push_back({&row,
                           {text, folder},
                           fmt::format("{}:{}: {}", printable(item.file), value.line, row.key)});
  };
  const std::string_view example = row.value_name.empty() ? "FILE" : row.value_name;
  if (row.count == Count::kFlag) {
    if (item.type != Type::kBoolean) item.refuse("write true or false, without quotes");
    if (item.integer != 0) add(item, "");
  } else if (item.type != Type::kList) {
    add(item, item.as_text(example));
  } else if (row.count == Count::kOne) {
    item.refuse("give one value, not a list");
  } else {
    for (const TomlItem& element : item.items) add(element, element.as_text(example));
  }
}

}  // namespace

Config read_config(const std::filesystem::path& file, Command command) {
  const TomlItem top = parse_toml(read_toml_text(file, "config file"), file.string());
  // A later format's new keys must not hide the reason why they are unknown.
  if (const TomlItem* format = top.find("format")) check_format(*format);

  Config config;
  for (const TomlItem& item : top.items) {
    if (item.key == "format") continue;
    if (item.key != "waive") {
      add_assignments(item, row_for(item, command), file.parent_path(), config.assignments);
    } else if (item.type == Type::kList) {
      for (const TomlItem& table : item.items) config.waivers.push_back(waiver_of(table));
    } else {
      config.waivers.push_back(waiver_of(item));
    }
  }
  return config;
}

}  // namespace lcdcheck
