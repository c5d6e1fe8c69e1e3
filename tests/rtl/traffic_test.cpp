// The drivers, from whatever state a module is in, against a scoreboard.

#include <gmock/gmock.h>

#include <map>
#include <random>

#include "lcdcheck/error.h"
#include "tb/demo/picture_source.h"
#include "tests/rtl/testbed.h"

namespace lcdcheck {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// The bytes that were written, by row and column.
using Scoreboard = std::map<std::pair<int, int>, int>;

/// The byte of RAM that the glass shows at a place.
int shown_at(const Screen& screen, ChipKind chip, int row, int column) {
  if (chip == ChipKind::kHd44780) return screen.text.at(row).at(column);
  int byte = 0;
  for (int bit = 0; bit < 8; ++bit) {
    const char dot = chip == ChipKind::kKs0108 ? screen.dots.at(8 * row + bit).at(column)
                                               : screen.dots.at(row).at(8 * column + 7 - bit);
    if (dot == '#') byte |= 1 << bit;
  }
  return byte;
}

/// Writes and reads runs of whole words at random places.
class Traffic {
 public:
  Traffic(const Board& board, unsigned seed)
      : random_(seed),
        memory_(main_memory(board)),
        rows_(board.profile.rows),
        columns_(board.profile.columns) {
    if (board.profile.chip == ChipKind::kKs0108) {
      rows_ /= 8;
    } else if (memory_ == LCD_MASTER_GRAPHICS) {
      columns_ /= 8;
    }
  }

  const Scoreboard& scoreboard() const { return scoreboard_; }

  Place write(MasterDriver& driver) {
    const Place place{memory_, below(rows_), 2 * below(columns_ / 2)};
    Bytes data(std::min(2 + 2 * below(4), columns_ - place.column));
    int column = place.column;
    for (std::uint8_t& byte : data) {
      byte = memory_ == LCD_MASTER_TEXT ? 'A' + below(26) : below(256);
      scoreboard_[{place.row, column++}] = byte;
    }
    driver.write(place, data);
    return place;
  }

  void read(MasterDriver& driver, Place place) {
    Bytes expected;
    for (auto known = scoreboard_.find({place.row, place.column}); known != scoreboard_.end();
         known = scoreboard_.find({place.row, known->first.second + 1})) {
      expected.push_back(known->second);
    }
    EXPECT_EQ(driver.read(place, expected.size()), expected) << place.row << ", " << place.column;
  }

  int below(int count) { return static_cast<int>(random_() % count); }

 private:
  std::mt19937 random_;
  lcd_master_memory memory_;
  int rows_;
  int columns_;
  Scoreboard scoreboard_;
};

void check_random_traffic(const Board& board, const Settings& settings, unsigned seed) {
  SCOPED_TRACE(seed);
  Testbed bed(with_quick_start(board), settings);
  MasterDriver driver(bed.bench, bed.board);
  driver.start();
  if (board.profile.chip == ChipKind::kT6963c) {
    for (int row = 0; row < 16; ++row) driver.write({LCD_MASTER_TEXT, row}, Bytes(30));
  }

  Traffic traffic(board, seed);
  std::vector<Place> places;
  for (int step = 0; step < 40; ++step) {
    places.push_back(traffic.write(driver));
    if (board.can_read() && traffic.below(2) == 0) {
      traffic.read(driver, places.at(traffic.below(step + 1)));
    }
    bed.bench.bridge().run_cycles(traffic.below(200));
  }
  driver.flush();

  const Screen screen = bed.result().screen;
  for (const auto& [place, byte] : traffic.scoreboard()) {
    EXPECT_EQ(shown_at(screen, board.profile.chip, place.first, place.second), byte)
        << place.first << ", " << place.second;
  }
  EXPECT_EQ(bed.findings(), "");
}

class RandomTraffic : public testing::TestWithParam<Hookup> {};

TEST_P(RandomTraffic, LeavesRamEqualToTheScoreboard) {
  unsigned seed = 0;
  for (const Frequency clock : {2_MHz, 7'372'800_Hz, 27_MHz}) {
    Settings settings;
    settings.random_ram = ++seed;
    check_random_traffic(board_of(GetParam(), clock), settings, seed);
  }
}

INSTANTIATE_TEST_SUITE_P(Polled, RandomTraffic, testing::ValuesIn(every_link()),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Timed, RandomTraffic,
                         testing::Values(Hookup{"hd44780", LCD_MASTER_4_BIT, true},
                                         Hookup{"st7920", LCD_MASTER_8_BIT, true},
                                         Hookup{"ks0108-192x64", LCD_MASTER_8_BIT, true}),
                         testing::PrintToStringParamName());

TEST(Drivers, RecoverAModuleThatWasLeftInMidByte) {
  Settings settings;
  settings.mid_byte = true;
  for (const char* profile : {"hd44780", "st7920"}) {
    for (const lcd_master_link link : {LCD_MASTER_8_BIT, LCD_MASTER_4_BIT}) {
      SCOPED_TRACE(Hookup({profile, link}));
      check_random_traffic(board_of({profile, link}, 4_MHz), settings, 4);
    }
  }
}

TEST(Drivers, SelectThreeKs0108ChipsThroughTwoCodedPins) {
  Board board = board_of({"ks0108-192x64"}, 12_MHz);
  const PinSet both = set_of(Pin::kCs1, Pin::kCs2);
  board.profile.selects = {{both, 0}, {both, set_of(Pin::kCs2)}, {both, set_of(Pin::kCs1)}};
  check_random_traffic(board, {}, 5);
}

TEST(Drivers, SelectTwoKs0108ChipsThroughOnePin) {
  Board board = board_of({"ks0108"}, 12_MHz);
  const PinSet pin = set_of(Pin::kCs1);
  board.profile.selects = {{pin, 0}, {pin, pin}};
  check_random_traffic(board, {}, 6);
}

TEST(Drivers, KeepUserDefinedGlyphsApartFromText) {
  for (const char* profile : {"hd44780", "st7920"}) {
    Testbed bed(with_quick_start(board_of({profile}, 4_MHz)), {});
    MasterDriver driver(bed.bench, bed.board);
    driver.start();
    driver.write({LCD_MASTER_GLYPHS, 1}, {0x11, 0x0E});
    driver.write({LCD_MASTER_TEXT, 1}, {'o', 'k'});
    EXPECT_EQ(driver.read({LCD_MASTER_GLYPHS, 1}, 2), Bytes({0x11, 0x0E})) << profile;
    EXPECT_EQ(bed.result().screen.text.at(1), "ok              ") << profile;
  }
}

TEST(Drivers, ComeWithTheFiguresOfTheDefaultProfiles) {
  for (const auto& [hookup, shipped] :
       {std::pair{Hookup{"hd44780"}, &lcd_master_hd44780_16x2},
        {{"st7920"}, &lcd_master_st7920_128x64},
        {{"st7920", LCD_MASTER_SERIAL}, &lcd_master_st7920_128x64_serial},
        {{"ks0108"}, &lcd_master_ks0108_128x64},
        {{"t6963c"}, &lcd_master_t6963c_240x128}}) {
    Board board = board_of(hookup, 1_MHz);
    board.powered_for = {};
    EXPECT_EQ(initializer_of(*shipped), initializer_of(board.module())) << hookup;
  }
}

TEST(Drivers, RefuseWhatTheMasterOrTheRamCannotHold) {
  const auto starts = [](const Board& board) {
    Testbed bed(with_quick_start(board), {});
    return MasterDriver(bed.bench, bed.board).start();
  };
  // tCYCE is 1 us, and the register holds 4095.
  EXPECT_EQ(shortest_timing(board_of({"hd44780"}, 4095_MHz)).cycle, 4095);
  EXPECT_FALSE(starts(board_of({"hd44780"}, 4096_MHz)));

  // WAIT holds 16777215.
  Board slow = board_of({"hd44780"}, 200_MHz);
  slow.profile.limits.at(static_cast<std::size_t>(Figure::kExecute)) = Limit{83'886'075_ns};
  EXPECT_EQ(shortest_timing(slow).cycle, 200);
  slow.profile.limits.at(static_cast<std::size_t>(Figure::kExecute)) = Limit{83'886'076_ns};
  EXPECT_FALSE(starts(slow));

  Board small = board_of({"t6963c"}, 50_MHz);
  small.profile.ram_bytes = 4096;
  EXPECT_THAT([&] { small.module(); }, ThrowsMessage<Error>(HasSubstr("4320 bytes")));
}

}  // namespace
}  // namespace lcdcheck
