// Skipping idle cycles changes nothing: generated counters give the same pins and reports as with
// --every-cycle. For others than those of `ctest -C Full`:
//
//   LCDCHECK_SEEDS=100-199 differential_tests --gtest_filter='*ChosenCounterSeeds'
//
//   LCDCHECK_SEEDS      one seed or a range. Each is a model, and the settings below take turns
//   LCDCHECK_CIRCUITS   the most that a model holds
//   LCDCHECK_PROGRAM    another lcdcheck than this build's

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <climits>
#include <cstdlib>

#include "tests/differential/counters/both_ways.h"

namespace lcdcheck::counters {
namespace {

// The quick suite has the first six.
const std::vector<Setting>& settings() {
  const Dialect& verilog = verilog_dialect();
  const Dialect& vhdl = vhdl_dialect();
  static const std::vector<Setting> all = {
      {"one_clock", verilog, 1, Bus::kWritten, Length::kTimed, false, 26, 22},
      {"polled_with_three_clocks", verilog, 3, Bus::kPolled, Length::kTimed, true, 12, 2},
      {"open_ended", verilog, 1, Bus::kWritten, Length::kOpen, false, 26, 10},
      {"host", verilog, 1, Bus::kHosted, Length::kTimed, true, 26, 6},
      {"vhdl", vhdl, 1, Bus::kWritten, Length::kTimed, true, 16, 5},
      {"long_waits", verilog, 1, Bus::kWritten, Length::kLongWaits, true, 12, 2},
      {"divided_clocks", verilog, 1, Bus::kWritten, Length::kTimed, true, 26, 12},
      {"two_clocks", verilog, 2, Bus::kWritten, Length::kTimed, false, 26, 9},
      {"three_clocks", verilog, 3, Bus::kWritten, Length::kTimed, true, 20, 5},
      {"polled", verilog, 1, Bus::kPolled, Length::kTimed, false, 20, 5},
      {"open_ended_with_three_clocks", verilog, 3, Bus::kWritten, Length::kOpen, true, 16, 3},
      {"host_with_two_clocks", verilog, 2, Bus::kHosted, Length::kTimed, false, 20, 3},
      {"vhdl_with_three_clocks", vhdl, 3, Bus::kWritten, Length::kTimed, false, 12, 2},
      {"open_ended_vhdl", vhdl, 1, Bus::kWritten, Length::kOpen, false, 12, 3},
      {"long_waits_with_two_clocks", verilog, 2, Bus::kWritten, Length::kLongWaits, false, 12, 1},
      {"long_waits_in_vhdl", vhdl, 1, Bus::kWritten, Length::kLongWaits, true, 12, 1},
  };
  return all;
}

std::string environment(const char* name, const char* otherwise) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : otherwise;
}

/// No model has more than `most` circuits.
void expect_batches_agree(int first, int last, int most) {
  const std::string program = environment("LCDCHECK_PROGRAM", "lcdcheck");
  for (int seed = first; seed <= last; ++seed) {
    const Setting& setting = settings()[seed % settings().size()];
    const int size = std::min(most, setting.circuits);
    const Batch batch = batch_of(setting, seed, size);
    const ScratchFolder folder;
    int telling = 0, sooner = 0;
    for (int number = 0; number < size; ++number) {
      const Outcome outcome = run_both_ways(batch, number, program, folder);
      telling += outcome.is_telling ? 1 : 0;
      sooner += outcome.ended_sooner ? 1 : 0;
      if (outcome.fault.empty()) continue;

      const std::string kept = fmt::format(LCDCHECK_BINARY_DIR "/differential/counters-{}", seed);
      std::filesystem::remove_all(kept);
      std::filesystem::create_directories(kept);
      std::filesystem::copy(folder.path(), kept, std::filesystem::copy_options::recursive);
      std::vector<std::string_view> names;
      names.reserve(batch.circuits[number].forms.size());
      for (const Form* form : batch.circuits[number].forms) names.push_back(form->name);
      FAIL() << fmt::format("{} ({}): {}\nTo see it: cd {} && sh {}.sh", setting.name,
                            fmt::join(names, ","), outcome.fault, kept, number);
    }
    fmt::print("seed {}, {}: {} of {} circuits were telling, and {} ended sooner\n", seed,
               setting.name, telling, size, sooner);
    EXPECT_GE(2 * telling, size);
  }
}

class QuickCounters : public testing::TestWithParam<int> {};

TEST_P(QuickCounters, AgreeWithEveryCycle) { expect_batches_agree(GetParam(), GetParam(), 8); }

INSTANTIATE_TEST_SUITE_P(Differential, QuickCounters, testing::Range(0, 6),
                         [](const auto& seed) { return std::string(settings()[seed.param].name); });

std::vector<int> many_seeds() {
  const int count = static_cast<int>(settings().size());
  std::vector<int> seeds;
  for (int seed = count; seed < 100 * count; ++seed) {
    if (seed / count <= settings()[seed % count].models) seeds.push_back(seed);
  }
  return seeds;
}

class ManyCounters : public testing::TestWithParam<int> {};

TEST_P(ManyCounters, AgreeWithEveryCycle) { expect_batches_agree(GetParam(), GetParam(), INT_MAX); }

INSTANTIATE_TEST_SUITE_P(, ManyCounters, testing::ValuesIn(many_seeds()));

TEST(Differential, ChosenCounterSeeds) {
  const std::string seeds = environment("LCDCHECK_SEEDS", "");
  if (seeds.empty()) GTEST_SKIP() << "LCDCHECK_SEEDS is not set";
  expect_batches_agree(std::stoi(seeds), std::stoi(seeds.substr(seeds.find('-') + 1)),
                       std::stoi(environment("LCDCHECK_CIRCUITS", "200")));
}

}  // namespace
}  // namespace lcdcheck::counters
