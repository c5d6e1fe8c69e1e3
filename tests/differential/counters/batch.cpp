#include "tests/differential/counters/batch.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <random>
#include <regex>

namespace lcdcheck::counters {
namespace {

using Number = std::int64_t;

int bits_of(Number value) { return value == 0 ? 0 : 1 + bits_of(value / 2); }

class CircuitWriter {
 public:
  CircuitWriter(const Setting& setting, std::uint64_t seed, int number)
      : setting_(setting),
        dice_(std::mt19937_64(seed * 1000 + number)()),
        number_(number),
        widest_(seed % 5 == 2 && setting.length != Length::kLongWaits ? 65 + 15 * (number % 2)
                                                                      : 63) {}

  void add_to(Batch& batch) && {
    wait_ = turn_length();
    hz_ = main_rate();
    cycles_ = setting_.length == Length::kOpen ? 10 * hz_ : between(50'000, 80'000) + 3 * wait_;
    for (const Part part : {Part::kEnding, Part::kPace, Part::kLimit, Part::kCounter}) choose(part);
    for (int left = dice_.pick(std::array{0, 1, 1, 2}); left > 0; --left) choose(Part::kBystander);
    batch.design += text();
    batch.circuits.push_back({forms_, options(), setting_.bus == Bus::kHosted ? script() : ""});
  }

 private:
  Number between(Number least, Number most) { return least + dice_.roll(most - least + 1); }
  Number one_of(const std::vector<Number>& numbers) { return dice_.pick(numbers); }
  Number ps_of(Number cycles) const { return cycles * 1'000'000'000'000 / hz_; }

  bool fits(const Form& form) const {
    if ((form.traits & kOwnClock) != 0 && !setting_.makes_clocks) return false;
    const bool skips = (form.traits & kSkips) != 0;
    if (form.part == Part::kEnding) return skips == (setting_.length != Length::kOpen);
    return skips || setting_.length != Length::kLongWaits;
  }

  void choose(Part part) {
    std::vector<const Form*> forms;
    for (const Form& form : setting_.dialect.forms) {
      if (form.part == part && fits(form)) forms.insert(forms.end(), form.weight, &form);
    }
    forms_.push_back(dice_.pick(forms));
  }

  std::map<std::string, std::string> constants() {
    Number ratio = one_of({2, 3, 4, 5, 8, 12, 25, 50, 64, 100, 250, 1000});
    while (wait_ / ratio < 24) ratio = ratio / 3 + 1;
    const Number steps = (forms_[1]->traits & kDivides) != 0 ? wait_ / ratio : wait_;
    const Number step = one_of({3, 3, 5, 7, 11});
    const Number tight = bits_of(2 * steps * step);
    const std::map<std::string, Number> numbers = {
        {"N", steps},
        {"V", bits_of(steps)},
        {"W",
         one_of({tight, tight, tight, tight, tight + 3, 32, 32, 32, 33, 40, widest_, widest_})},
        {"S", step},
        {"K", between(steps / 8, steps / 2 - 1)},
        {"P", ratio},
        {"B", bits_of(ratio) - 1},
        {"Z", between(cycles_ / 8, cycles_)},
        {"number", number_}};
    std::map<std::string, std::string> values;
    for (const auto& [name, number] : numbers) values[name] = std::to_string(number);
    return values;
  }

  std::string text() {
    const Dialect& dialect = setting_.dialect;
    Shorthands shorthands = dialect.shorthands;
    shorthands['/'] = dialect.edges.at(dice_.one_in(5) ? 1 : 0);
    std::map<std::string, std::string> values = constants();
    values["sides"] = "0";
    values["marks"] = "1 < 0";
    int bystanders = 0;
    for (const Form* form : forms_) {
      const std::string suffix = "_" + std::to_string(bystanders);
      values["parts"] +=
          std::regex_replace(expand(form->pattern, shorthands, Version::kUntidy, dice_),
                             std::regex(R"(\b\$)"), suffix);
      if (form->part != Part::kBystander) continue;
      values["sides"] = fmt::format("{} + side{}", values["sides"], suffix);
      values["marks"] = fmt::format("({}){}mark{}", values["marks"], dialect.exclusive_or, suffix);
      ++bystanders;
    }
    if (bystanders == 0) values["sides"] = "digest / 8";
    return filled(expand(dialect.circuit, shorthands, Version::kUntidy, dice_), values);
  }

  Number turn_length() {
    if (setting_.length == Length::kLongWaits) return between(1'000'000, 2'000'000);
    // An ending comes once skipping has begun, and well within the 10 s.
    if (setting_.length == Length::kOpen) return between(3000, 12'000);
    const Number least = setting_.clocks > 1 ? 2400 : 300;
    return between(least, 2 * least) << dice_.roll(setting_.clocks > 1 ? 4 : 7);
  }

  // Many have periods that are no whole number of picoseconds.
  Number main_rate() {
    if (setting_.length == Length::kLongWaits) return one_of({48'000'000, 50'000'000});
    if (setting_.length == Length::kOpen) return one_of({20'000, 20'000, 24'000, 25'000, 32'768});
    // The module is busy for the first 15 ms or so.
    if (setting_.bus == Bus::kPolled) return one_of({1'000'000, 1'843'200, 3'000'000, 4'000'000});
    if (setting_.clocks > 1 && !dice_.one_in(4))
      return one_of({1'000'000, 4'000'000, 12'000'000, 20'000'000, 25'000'000, 48'000'000});
    return one_of({1'000'000, 11'059'200, 12'000'000, 25'000'000, 27'000'000, 50'000'000,
                   between(1'000'000, 50'000'000)});
  }

  std::string clocks() {
    std::string options = fmt::format(" --clock clk={}Hz", hz_);
    const Number related = one_of({hz_, hz_ / 2, hz_ / 2, hz_ / 4, hz_ * 2, hz_ * 3 / 4});
    const Number unrelated = one_of({hz_ + 1, hz_ * 27 / 50, between(hz_ / 3, hz_)});
    const Number slow = hz_ / one_of({8, 100, 1000, 1526, 4000, 20'000, between(300, 9000)});
    const bool is_related = setting_.length == Length::kLongWaits || !dice_.one_in(6);
    if (setting_.clocks > 1)
      options += fmt::format(" --clock aux={}Hz", is_related ? related : unrelated);
    if (setting_.clocks > 2) options += fmt::format(" --clock rtc={}Hz", slow);
    return options;
  }

  std::string options() {
    std::string options = fmt::format("--lcd hd44780 --top top --set pick={}{}", number_, clocks());
    // The source lines of each new finding take another build, so only one circuit has any.
    if (number_ > 0 || setting_.length == Length::kLongWaits) {
      for (const char* rule :
           {"power-on", "busy", "tCYCE", "PWEH", "tAS", "tAH", "tDSW", "tH", "no-activity"})
        options += fmt::format(" --waive {}", rule);
    }
    if (setting_.length == Length::kTimed)
      options += fmt::format(" --for {}ps", ps_of(cycles_) + dice_.roll(2) * dice_.roll(20'000));
    if (setting_.length == Length::kLongWaits) return options;
    options += fmt::format(" --set dial={}", dice_.roll(65'536));
    // An input changes on an edge, or beside one.
    Number cycle = 0;
    const auto later = [&] {
      cycle += between(cycles_ / 10, cycles_ / 4);
      return ps_of(cycle) + one_of({0, 0, 1, -1, ps_of(1) / 2, ps_of(1) / 3});
    };
    for (int left = dice_.roll(3); left > 0; --left) {
      const Number time = later();
      options += fmt::format(" --set dial={}@{}ps", dice_.roll(65'536), time);
    }
    if (dice_.one_in(5)) {
      const Number time = later();
      options +=
          fmt::format(" --set rst=1@{}ps --set rst=0@{}ps", time, time + ps_of(between(1, 900)));
    }
    return options;
  }

  std::string script() {
    // Each waits for the same ports in the same order, or it would need a build of its own.
    std::string text = fmt::format("set dial 1\nwait {}ps\n", ps_of(20'000));
    for (const char* port : {"irq", "!flag", "irq", "flag"}) {
      const std::array<std::string, 4> statements = {
          fmt::format("write 0 {}", dice_.roll(65'536)),
          fmt::format("wait {}ps", ps_of(between(1, 9000)) + dice_.roll(2) * dice_.roll(9000)),
          fmt::format("set dial {}", dice_.roll(65'536)), "read 2"};
      text += fmt::format("{}\nread 3\nwait {}\nread 3\n", dice_.pick(statements), port);
    }
    return text;
  }

  const Setting& setting_;
  Dice dice_;
  int number_;
  /// One division of over 64 bits can keep a whole model from skipping, so few models have any.
  int widest_;
  Number wait_ = 0;  ///< The cycles in a turn, roughly.
  Number hz_ = 0;
  Number cycles_ = 0;
  std::vector<const Form*> forms_;
};

}  // namespace

Batch batch_of(const Setting& setting, int seed, int size) {
  Batch batch{setting, "", {}};
  const char* const aux = setting.clocks > 1 ? "aux" : "clk";
  std::string instances;
  for (int number = 0; number < size; ++number) {
    CircuitWriter(setting, seed, number).add_to(batch);
    instances += filled(setting.dialect.instance, {{"number", std::to_string(number)},
                                                   {"aux", aux},
                                                   {"rtc", setting.clocks > 2 ? "rtc" : aux}});
  }
  batch.design += filled(setting.dialect.top(setting),
                         {{"instances", instances}, {"last", std::to_string(size - 1)}});
  return batch;
}

}  // namespace lcdcheck::counters
