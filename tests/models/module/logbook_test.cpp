#include <gmock/gmock.h>

#include "tests/support/bench.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

TEST(FindingsTransfer, IsTheComingOneForASetupAndThePastOneForAHold) {
  Bench bench(powered("hd44780"));
  bench.instruction(0x0C).instruction(0x01, Cycle().with(&Cycle::address_setup, 0_ns));
  bench.data('A', Cycle().with(&Cycle::data_hold, 1_ns)).data('B');
  EXPECT_EQ(bench.finding(Rule::kTas).transfer, "writing instruction 0x01 (clear display)");
  EXPECT_THAT(bench.finding(Rule::kTh).transfer, HasSubstr("writing data 0x41"));
}

TEST(FindingsTransfer, IsTheWholeByteForAFaultInItsFirstNibble) {
  Bench bench(powered("hd44780", kFourWires));
  bench.instruction(0x20).data(0x40, Cycle().with(&Cycle::data_hold, 1_ns)).data(0x20);
  EXPECT_THAT(bench.finding(Rule::kTh).transfer, HasSubstr("writing data 0x42"));
}

TEST(FindingsExcerpt, HasTheEdgesOnBothSidesInOrder) {
  Bench bench(powered("hd44780"));
  for (int n = 0; n < 20; ++n) bench.data('A', Cycle().with(&Cycle::width, n == 10 ? 1_ns : 1_us));
  const Result result = bench.result();
  for (std::size_t at = 0; at < result.findings.size(); ++at) {
    if (result.findings[at].rule != Rule::kPweh) continue;
    const Excerpt& excerpt = result.evidence->excerpts[at];
    std::vector<std::pair<Time, bool>> near;
    for (const PinEvent& event : excerpt.events) {
      const Time offset = event.time - *excerpt.from;
      if (offset >= 0_ns && offset < 1_ms) near.emplace_back(offset, event.pins.is_high(Pin::kE));
    }
    EXPECT_THAT(near, ElementsAre(Pair(0_ns, true), Pair(1_ns, false), Pair(1001_ns, false)));
    EXPECT_LT(excerpt.events.size(), 50U);
    return;
  }
  ADD_FAILURE() << "no finding";
}

TEST(TransferLog, KeepsTheFirstAndTheLastAndCountsAll) {
  Bench bench(powered("hd44780"));
  for (int n = 0; n < 1234; ++n) bench.data('A');
  const Result result = bench.result();
  const std::vector<LoggedTransfer>& log = result.evidence->transfers;
  ASSERT_EQ(log.size(), 500U);
  EXPECT_EQ(log[249].number, 250U);
  EXPECT_EQ(log[250].number, 985U);
  EXPECT_EQ(log[499].number, 1234U);
  std::uint64_t uses = 0;
  for (const InstructionUse& use : result.evidence->instructions) uses = std::max(uses, use.count);
  EXPECT_EQ(uses, 1234U);
}

TEST(TransferLog, FoldsEqualStatusReads) {
  Bench bench(powered("hd44780"));
  for (int n = 0; n < 3; ++n) bench.transfer(Access::kReadStatus, 0);
  const Result result = bench.instruction(0x0C).result();
  ASSERT_EQ(result.evidence->transfers.size(), 2U);
  EXPECT_EQ(result.evidence->transfers[0].repeats, 3U);
  EXPECT_EQ(result.evidence->transfers[1].number, 4U);
}

TEST(FindingsTransfer, IsNoneBeforeTheFirst) {
  Bench bench(powered("t6963c"));
  bench.wait(1_us).set(Pin::kCeN, false).wait(1_ns).set(Pin::kCeN, true);
  EXPECT_EQ(bench.finding(Rule::kTce).transfer, "");
}

TEST(FindingsTransfer, IsTheOneThatEndsThoughAnotherBeginsWithTheSameEdge) {
  Bench bench(powered("t6963c"));
  bench.address(Access::kWriteInstruction).drive(0x98).wait(1_us).strobe(true).wait(1_ns);
  bench.set(Pin::kWrN, true).set(Pin::kRdN, false).wait(1_us).strobe(false, true);
  EXPECT_EQ(bench.finding(Rule::kTwr).transfer,
            "writing instruction 0x98 (display mode: graphic on)");
}

TEST(FindingsExcerpt, EndsEightEventsAfterTheFinding) {
  Bench bench(powered("t6963c"));
  bench.wait(1_us).set(Pin::kCeN, false).wait(1_ns).set(Pin::kCeN, true);
  for (int n = 0; n < 20; ++n) bench.wait(1_us).drive(n);
  EXPECT_EQ(bench.result().evidence->excerpts.at(0).events.back().time, 9001_ns);
}

TEST(TransferLog, FoldsNothingButReadsOfOneChipsStatus) {
  Bench bench(powered("ks0108"));
  const std::uint8_t status = bench.transfer(Access::kReadStatus, 0);
  bench.set(Pin::kCs1, false).set(Pin::kCs2, true).transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.data(status).result().evidence->transfers.size(), 3U);
}

TEST(TransferLog, ShowsWhereTheStatusChanges) {
  Bench bench(powered("hd44780"));
  bench.instruction(0x0C, Cycle().with(&Cycle::after, 2_us));
  for (int n = 0; n < 2; ++n) bench.transfer(Access::kReadStatus, 0);
  EXPECT_EQ(bench.result().evidence->transfers.size(), 3U);
}

TEST(Evidence, TellsHowTheCheckWasSetUp) {
  CheckSetup setup = powered("hd44780", kFourWires);
  setup.sample_period = 10_ns;
  const Result result = Bench(setup).result();
  EXPECT_EQ(result.evidence->wiring.connected, kFourWires);
  EXPECT_EQ(result.evidence->sample_period, 10_ns);
  EXPECT_EQ(result.evidence->cell_width, 5);
  EXPECT_EQ(result.evidence->cell_height, 8);
}

/// Notes the times at which the module becomes busy or ready, and takes or leaves DB.
class Timeline : public Observer {
 public:
  void on_start(const Wiring& wiring) override { connected = wiring.connected; }
  void on_transfer(const Transfer& transfer) override { bytes.push_back(transfer.byte); }
  void on_snapshot(const Snapshot& snapshot) override {
    address = snapshot.address;
    times.push_back(snapshot.time);
    if (snapshot.busy != last_.busy) busy.push_back(snapshot.time);
    if (snapshot.module_drives != last_.module_drives) drives.push_back(snapshot.time);
    last_ = snapshot;
  }
  void on_violation(Time time, Rule /*rule*/) override { times.push_back(time); }

  std::vector<Time> times, busy, drives;
  std::vector<int> bytes;
  PinSet connected = 0;
  unsigned address = 0;

 private:
  Snapshot last_;
};

TEST(ModuleObserver, SeesWhatChangesWithoutAnEdge) {
  Timeline timeline;
  Bench bench(powered("hd44780"), &timeline);
  bench.instruction(0x0C).transfer(Access::kReadStatus, 0);
  bench.result();
  EXPECT_THAT(timeline.busy, ElementsAre(4_us, 44_us));
  EXPECT_THAT(timeline.drives, ElementsAre(2006_us, 2008_us + 20_ns));
}

TEST(ModuleObserver, HearsInTimeOrderOfAResetThatIsJudgedLate) {
  Timeline timeline;
  Bench bench(setup_of("t6963c"), &timeline);
  bench.set(Pin::kRstN, false).wait(1_us).set(Pin::kRstN, true).instruction(0x80);
  EXPECT_EQ(bench.finding(Rule::kReset).time, 1_us);
  EXPECT_TRUE(std::is_sorted(timeline.times.begin(), timeline.times.end()));
}

TEST(ModuleObserver, HearsOfTheWiringTheBytesAndTheLastChipsAddress) {
  Timeline timeline;
  const CheckSetup setup = powered("ks0108");
  Bench bench(setup, &timeline);
  bench.instruction(0x41).set(Pin::kCs1, false).set(Pin::kCs2, true).instruction(0x45).result();
  EXPECT_EQ(timeline.connected, setup.wiring.connected);
  EXPECT_THAT(timeline.bytes, ElementsAre(0x41, 0x45));
  EXPECT_EQ(timeline.address, 5U);
}

TEST(ModuleObserver, SeesOneSnapshotWhenAPinMovesAsBusyEnds) {
  Timeline timeline;
  Bench bench(powered("hd44780"), &timeline);
  bench.instruction(0x0C, Cycle().with(&Cycle::after, 40_us)).drive(0).result();
  EXPECT_EQ(std::count(timeline.times.begin(), timeline.times.end(), 44_us), 1);
}

TEST(ModuleObserver, SeesWhatChangesAfterTheLastEdge) {
  Timeline timeline;
  Bench(powered("hd44780"), &timeline).instruction(0x0C).result();
  EXPECT_THAT(timeline.busy, ElementsAre(4_us, 44_us));
}

TEST(ModuleObserver, SeesNothingUntilThePinsAreKnown) {
  Timeline timeline;
  Module(setup_of("hd44780"), &timeline).result(1_s);
  EXPECT_TRUE(timeline.times.empty());
}

}  // namespace
}  // namespace lcdcheck
