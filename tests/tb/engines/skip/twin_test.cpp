#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>

#include "tests/properties/property.h"
#include "tests/tb/engines/skip/written_model.h"

namespace lcdcheck::skip {
namespace {

constexpr const char* kRegisters =
    "CData phase; CData c; SData s; IData i; IData j; QData q; IData n; IData m; "
    "VlUnpacked<IData, 4> file; VlUnpacked<IData, 128> ram;";

WrittenModel::Text at_each_rise(const std::string& statements) {
  return {kRegisters, "if ($clock) { " + statements + " }"};
}

TEST(Twin, JumpsToTheLastCycleBeforeAPinChanges) {
  WrittenModel model(at_each_rise("$i = $i + 1U; $pins = $i == 1000000U;"));
  const Proof proof = model.prove();
  EXPECT_EQ(proof.periods, 999'998);
  model.jump(proof.periods);
  EXPECT_EQ(model.get("i"), 999'999);
  EXPECT_FALSE(model.run_quietly(1));
}

TEST(Twin, StopsBeforeAWrapAnEffectOrAnotherIndex) {
  EXPECT_EQ(WrittenModel(at_each_rise("$c = $c + 1U;")).prove().periods, 254);
  for (const std::string event :
       {"if ($i == 500U) { VL_WRITEF(\"now\"); }", "$ram[$i / 500U] = 0U;", "$j = $ram[$i / 500U];",
        "while ($j < $i / 500U) $j = $j + 1U;"}) {
    EXPECT_EQ(WrittenModel(at_each_rise("$i = $i + 1U; " + event)).prove().periods, 498) << event;
  }
}

TEST(Twin, SeesAPulseWithinACycle) {
  WrittenModel model({kRegisters, "if ($clock) $i = $i + 1U; $pins = $clock && $i > 500U;"});
  EXPECT_EQ(model.prove().periods, 499);
}

TEST(Twin, AModelAtRestStaysSoForEver) {
  EXPECT_EQ(WrittenModel(at_each_rise("if ($j) $i = $i + 1U;")).prove().periods, kEver);
}

TEST(Twin, ProvesAPrescalerAsRuns) {
  WrittenModel model(
      at_each_rise("$q = $q + 1U; if ($phase == 49U) { $phase = 0U; $s = $s + 1U; } "
                   "else { $phase = $phase + 1U; } $pins = $s == 1000U;"));
  const Proof proof = model.prove({49, 1});
  EXPECT_EQ(proof.periods, 998);
  EXPECT_EQ(proof.steps_taken, 3);
  model.jump(proof.periods);
  EXPECT_EQ(model.get("q"), 999 * 50);
  EXPECT_EQ(WrittenModel(at_each_rise("$phase = ($phase + 1U) % 50U;")).prove({50}).periods, 0);
}

TEST(Twin, IgnoresNoiseThatEachPeriodWorksOutAnew) {
  const std::string counter = "$i = $i + 1U; $pins = $i == 100000U; ";
  WrittenModel model(at_each_rise(counter + "if ($i & 1U) $n = $i * $i; else $n = $ram[$i & 7U];"));
  EXPECT_EQ(model.prove().periods, 0);
  const Proof proof = model.prove({1}, true);
  EXPECT_TRUE(proof.has_noise);
  EXPECT_EQ(proof.periods, 99'997);
  model.jump(proof.periods - 1);
  ASSERT_TRUE(model.run_quietly(1));
  EXPECT_EQ(model.get("n"), 99'999U * 99'999U);

  for (const std::string lasting : {"$n = $n + $i * $i;", "if ($i & 2U) $n = $i;",
                                    "$n = $i * $i; if ($n == 400U) VL_STOP_MT();"}) {
    EXPECT_LE(WrittenModel(at_each_rise(counter + lasting)).prove({1}, true).periods, 2) << lasting;
  }
}

TEST(Twin, SeesTheLastStepOfARun) {
  WrittenModel model(at_each_rise(
      "if ($phase == 48U && $s == 7U) VL_STOP_MT(); "
      "if ($phase == 49U) { $phase = 0U; $s = $s + 1U; } else { $phase = $phase + 1U; }"));
  EXPECT_EQ(model.prove({49, 1}).periods, 0);
  EXPECT_EQ(model.prove({48, 1, 1}).periods, 5);
}

TEST(Twin, NoiseMayLastInAnElementThatThisPeriodDoesNotRead) {
  for (const std::string read :
       {"$n = $file[$i & 3U];", "$n = $ram[$i & 3U];", "$n = $i & 1U ? $file[$i & 3U] : 0U;"}) {
    WrittenModel model(
        at_each_rise("$i = $i + 1U; " + read + "$file[1U] = $i * $i; $ram[1U] = $i * $i;"));
    EXPECT_LE(model.prove({1}, true).periods, 2) << read;
  }
}

/// A model of counters, and of statements that do anything with them.
class RandomModel {
 public:
  explicit RandomModel(const Seeds& seeds) : dice_(seeds.setup), cycle_(4 + dice_.roll(5)) {
    text_ = fmt::format("$phase = $phase == {}U ? 0U : $phase + 1U;\n", cycle_ - 1);
    for (const char* counter : {"$i", "$j", "$q", "$s"}) {
      text_ += fmt::format(" if ({1}) {0} = {0} {2} {3}U;\n", counter,
                           dice_.one_in(3) ? "!$phase" : "1U", dice_.one_in(3) ? '-' : '+',
                           dice_.one_in(4) ? 1 << dice_.roll(7) : 1);
    }
    for (std::uint32_t count = 1 + dice_.roll(4); count > 0; --count) text_ += statement(2) + "\n";
  }

  const std::string& text() const { return text_; }
  Count cycle() const { return cycle_; }
  Dice& dice() { return dice_; }

 private:
  std::string number() {
    const std::uint32_t power = 1U << dice_.roll(14);
    return fmt::format("{}U", dice_.pick(std::array{power, power - 1, dice_.roll(3000)}));
  }

  std::string index(int depth, int mask) {
    return fmt::format("[{}U & {}]", mask, dice_.one_in(2) ? number() : value(depth));
  }

  std::string value(int depth) {
    static constexpr std::array kNames = {"$i", "$j", "$q", "$s", "$i", "$n", "$m", "$phase", "$c"};
    static constexpr std::array kSigns = {"+", "-", "*", "&", "|", "^", "<", "==", ">=", "&&"};
    if (depth == 0) return fmt::format("(IData)({})", dice_.pick(kNames));
    const std::string a = value(dice_.roll(depth));
    const std::string b = dice_.one_in(2) ? number() : value(dice_.roll(depth));
    switch (dice_.roll(8)) {
      case 0:
        return fmt::format("({} >> {}U)", a, dice_.roll(14));
      case 1:
        return fmt::format("({} ? {} : {})", condition(), a, b);
      case 2:
        return dice_.one_in(2) ? "$file" + index(depth - 1, 3) : "$ram" + index(depth - 1, 127);
      default:
        return fmt::format("(IData)({} {} {})", a, dice_.pick(kSigns), b);
    }
  }

  std::string condition() {
    static constexpr std::array kSigns = {"<", "==", ">", "&"};
    const std::string a = value(dice_.one_in(3) ? 1 : 0);
    return fmt::format("({} {} {})", a, dice_.pick(kSigns), number());
  }

  std::string statement(int depth) {
    const std::uint32_t kind = dice_.roll(12);
    if (kind < 4 && depth > 0) {
      const std::string start = " if " + condition() + " {";
      const std::string then = statement(depth - 1);
      return start + then + (kind < 2 ? " }" : " } else {" + statement(depth - 1) + " }");
    }
    if (kind == 4) return " $pins = " + condition() + ";";
    if (kind == 5) return " if " + condition() + " { VL_STOP_MT(); }";
    const std::string target = kind == 6   ? "$file" + index(1, 3)
                               : kind == 7 ? "$ram" + index(1, 127)
                                           : dice_.pick(std::array{"$n", "$m", "$n", "$c", "$j"});
    return " " + target + " = " + value(2) + ";";
  }

  Dice dice_;
  Count cycle_;
  std::string text_;
};

TEST(Twin, AJumpLeavesWhatEveryCycleWould) {
  constexpr Count kMostCycles = 1500;
  int plain = 0;
  int with_runs = 0;
  int with_noise = 0;
  for_all([&](const Seeds& seeds) -> std::string {
    RandomModel random(seeds);
    Dice& dice = random.dice();
    WrittenModel model(at_each_rise(random.text()));
    const Count cycle = random.cycle();
    for (int trial = 0; trial < 4; ++trial) {
      for (const char* name : {"i", "j", "q", "s", "n"}) model.set(name, dice.roll(4000));
      for (const char* name : {"file", "ram"}) model.set(name, dice.roll(9), dice.roll(4));
      model.set("phase", 0);
      model.set("clock", 0);
      if (!model.run_quietly(2 * cycle)) continue;

      const bool has_runs = trial == 0;
      const Proof proof =
          has_runs ? model.prove({cycle - 1, 1}) : model.prove({1}, trial > 1, cycle);
      const Count most = std::min(proof.periods, kMostCycles / cycle);
      if (most < 2) continue;
      ++(has_runs ? with_runs : proof.has_noise ? with_noise : plain);
      const Count periods = dice.one_in(2) ? most : 1 + dice.roll(most);

      const std::vector<std::uint64_t> start = model.memory();
      const bool is_quiet = model.run_quietly(periods * cycle);
      const std::vector<std::uint64_t> truth = model.memory();
      std::copy(start.begin(), start.end(), model.memory().begin());
      model.jump(proof.has_noise ? periods - 1 : periods);
      if (!is_quiet || (proof.has_noise && !model.run_quietly(cycle)) || model.memory() != truth)
        return fmt::format("trial {}, {} periods of\n{}", trial, periods, random.text());
    }
    return "";
  });
  EXPECT_GT(plain, 50);
  EXPECT_GT(with_runs, 50);
  EXPECT_GT(with_noise, 50);
}

}  // namespace
}  // namespace lcdcheck::skip
