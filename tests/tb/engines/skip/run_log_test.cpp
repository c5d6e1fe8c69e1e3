#include "tb/engines/verilator/skip/run_log.h"

#include <gtest/gtest.h>

namespace lcdcheck::skip {
namespace {

RunLog log_of_prescaler(int periods) {
  RunLog log;
  for (int i = 0; i < periods; ++i) {
    for (const RunLog::Run run : {RunLog::Run{7, 48}, {8, 1}, {9, 1}}) log.add(run);
  }
  return log;
}

TEST(RunLog, FindsNoPeriodUntilARunRepeats) {
  RunLog log = log_of_prescaler(1);
  EXPECT_EQ(log.likeliest_period(), 0);
  log.add({7, 48});
  EXPECT_EQ(log.likeliest_period(), 3);
}

TEST(RunLog, PrefersThePeriodToItsMultiples) {
  const RunLog log = log_of_prescaler(100);
  EXPECT_EQ(log.likeliest_period(), 3);
  EXPECT_EQ(log.repeats(3), 297);
  EXPECT_EQ(log.steps_at(2), 48);
}

TEST(RunLog, ARunOfAnotherLengthEndsThePattern) {
  RunLog log = log_of_prescaler(5);
  log.add({7, 47});
  EXPECT_EQ(log.repeats(3), 0);
  EXPECT_EQ(log.steps_of(7), 47);
}

TEST(RunLog, RemembersNothingOnceCleared) {
  RunLog log = log_of_prescaler(20);
  log.clear();
  log.add({8, 1});
  EXPECT_EQ(log.likeliest_period(), 0);
  EXPECT_EQ(log.repeats(3), 0);
  EXPECT_EQ(log.steps_of(7), 0);
}

}  // namespace
}  // namespace lcdcheck::skip
