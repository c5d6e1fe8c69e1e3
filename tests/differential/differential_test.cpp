// `lcdcheck run` gives the same pin changes as plain Icarus, on generated masters. To try others:
//
//   LCDCHECK_SEEDS=0-1999 differential_tests --gtest_filter='*ChosenSeeds'
//
//   LCDCHECK_SEEDS      one seed or a range; plan.h tells what they hold
//   LCDCHECK_ENGINE     for --engine
//   LCDCHECK_FEATURES   names with commas between; all other stages are left out
//   LCDCHECK_PROGRAM    another lcdcheck than this build's

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <map>
#include <set>

#include "tests/differential/comparison.h"
#include "tests/support/process.h"

namespace lcdcheck {
namespace {

std::string variable_or(const char* name, const char* otherwise) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : otherwise;
}

Plan cut_down(Plan plan, const std::string& names) {
  const auto is_unnamed = [&](const Stage& stage) {
    return ("," + names + ",").find(fmt::format(",{},", stage.feature->name)) == std::string::npos;
  };
  plan.stages.erase(std::remove_if(plan.stages.begin(), plan.stages.end(), is_unnamed),
                    plan.stages.end());
  return plan;
}

void expect_seeds_agree(int first, int last, const std::string& engine,
                        const std::string& only = "") {
  const std::string command = fmt::format(
      "{} run --engine {}", shell_word(variable_or("LCDCHECK_PROGRAM", "lcdcheck")), engine);
  const auto start = std::chrono::steady_clock::now();
  std::map<std::string, int> routes;
  int count = 0;
  for (int seed = first; seed <= last; ++seed) {
    const Plan plan = only.empty() ? plan_of(seed) : cut_down(plan_of(seed), only);
    if (plan.stages.empty()) continue;
    const ScratchFolder folder;
    const auto [route, fault] = compare_with_reference(generate_master(plan), command, folder);
    ++routes[route];
    ++count;
    // Verilator, when asked for by name, is right to refuse what only Icarus gets right.
    if (fault.empty() || (route == "refused" && engine == "verilator")) continue;

    const std::string kept = fmt::format(LCDCHECK_BINARY_DIR "/differential/{}-{}", engine, seed);
    std::filesystem::remove_all(kept);
    std::filesystem::create_directories(kept);
    std::filesystem::copy(folder.path(), kept, std::filesystem::copy_options::recursive);
    std::vector<std::string_view> names;
    names.reserve(plan.stages.size());
    for (const Stage& stage : plan.stages) names.push_back(stage.feature->name);
    ADD_FAILURE() << fmt::format("seed {} ({}; {}): {}\nThe files are in {}", seed,
                                 fmt::join(names, ","), route, fault, kept);
  }
  ASSERT_GT(count, 0) << "no design was chosen";
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  fmt::print("{} designs, at {:.2f} s each\n", count, taken.count() / count);
  for (const auto& [route, designs] : routes) fmt::print("{:6} {}\n", designs, route);
}

constexpr int kLastQuickSeed = kFirstQuickSeed + kQuickSeeds - 1;
constexpr int kSeedsInACase = 4;

class QuickSeeds : public testing::TestWithParam<int> {};

TEST_P(QuickSeeds, AgreeWithTheReference) {
  expect_seeds_agree(GetParam(), GetParam() + kSeedsInACase - 1, "auto");
}

INSTANTIATE_TEST_SUITE_P(Differential, QuickSeeds,
                         testing::Range(kFirstQuickSeed, kLastQuickSeed + 1, kSeedsInACase));

TEST(Differential, QuickSeedsAgreeOnIcarus) {
  expect_seeds_agree(kFirstQuickSeed, kLastQuickSeed, "icarus");
}

TEST(Differential, QuickSeedsHoldEveryFeature) {
  std::set<const Feature*> held;
  for (int seed = kFirstQuickSeed; seed <= kLastQuickSeed; ++seed) {
    for (const Stage& stage : plan_of(seed).stages) held.insert(stage.feature);
  }
  for (const Feature& feature : all_features()) EXPECT_EQ(held.count(&feature), 1U) << feature.name;
}

TEST(Differential, OneWrongBitIsFound) {
  GeneratedMaster master = generate_master(plan_of(0));
  const std::string_view right = "lcd_rs = ^sum";
  master.design.insert(master.design.find(right) + right.size(), " ^ (noise[6:0] == 0)");
  const ScratchFolder folder;
  const std::string command =
      shell_word(variable_or("LCDCHECK_PROGRAM", "lcdcheck")) + " run --engine icarus";
  EXPECT_EQ(compare_with_reference(master, command, folder).fault.substr(0, 7), "change ");
}

TEST(Differential, ChosenSeeds) {
  const std::string seeds = variable_or("LCDCHECK_SEEDS", "");
  if (seeds.empty()) GTEST_SKIP() << "LCDCHECK_SEEDS is not set";
  expect_seeds_agree(std::stoi(seeds), std::stoi(seeds.substr(seeds.find('-') + 1)),
                     variable_or("LCDCHECK_ENGINE", "auto"), variable_or("LCDCHECK_FEATURES", ""));
}

}  // namespace
}  // namespace lcdcheck
