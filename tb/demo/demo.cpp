#include "tb/demo/demo.h"

#include "lcdcheck/error.h"
#include "tb/demo/host_bench.h"
#include "tb/demo/pictures.h"

namespace lcdcheck {
namespace {

constexpr Frequency kDemoClock = 25_MHz;

Board board_for(const Demo& demo) {
  const Profile& profile = demo.setup.profile;
  if (demo.serial && !info_of(BusKind::kSerial).belongs_to(profile.chip)) {
    throw Error("the " + std::string(name_of(profile.chip)) +
                " has no serial bus; only the st7920 has one");
  }
  Board board{profile, kDemoClock};
  // A character module is usually on four wires, which also shows the master's second mode.
  if (profile.chip == ChipKind::kHd44780) board.link = Link::kFourBit;
  if (demo.serial) board.link = Link::kSerial;
  board.skew = demo.setup.settings.skew;
  board.powered_for = demo.setup.settings.powered_for;
  return board;
}

void run_firmware(Registers& registers, const Board& board, Report& report) {
  const Scene scene = picture_for(board.profile);
  Port port(registers, board);
  const std::unique_ptr<Driver> driver = driver_for(port);
  driver->start();
  draw(*driver, scene);
  if (!board.can_read()) {
    report.ending = "the host drew its picture, which a serial bus cannot read back";
  } else if (const std::optional<std::string> mismatch = differences(*driver, scene)) {
    report.ending = "the host read back another picture than it drew";
    report.notes.push_back(*mismatch);
    report.aborted = true;
  } else {
    report.ending = "the host drew its picture and read it back";
  }
  port.flush();
}

Report run_demo(HostBench& bench, const Demo& demo) {
  const Board board = board_for(demo);
  bench.power_up(board, demo.setup, demo.observer);
  Report report;
  report.subject = demo.name;
  report.pins = bench.socket().summary();
  report.clock = board.clock;
  try {
    run_firmware(bench, board, report);
  } catch (const BusError& error) {
    const bool timed_out = (bench.read(Register::kStatus) & kStatusTimedOut) != 0;
    report.ending = "the host gave up";
    report.notes.emplace_back(timed_out ? "the module stayed busy until the master's time-out"
                                        : error.what());
    report.aborted = true;
  }
  report.result = bench.socket().result();
  return report;
}

}  // namespace

std::vector<Report> run_demos(const std::vector<Demo>& demos) {
  HostBench bench;
  std::vector<Report> reports;
  reports.reserve(demos.size());
  for (const Demo& demo : demos) reports.push_back(run_demo(bench, demo));
  return reports;
}

}  // namespace lcdcheck
