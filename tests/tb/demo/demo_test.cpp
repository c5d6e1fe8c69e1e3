#include "tb/demo/demo.h"

#include <gmock/gmock.h>

#include "lcdcheck/error.h"
#include "tests/tb/host/testbed.h"

namespace lcdcheck {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

Demo demo_of(const Settings& settings, bool serial = false) {
  return {settings.profile + " " + settings.size, {settings, load_profile(settings)}, serial};
}

/// Skips the wait for power-on.
Demo warm_demo(const std::string& profile, const std::string& size = "", bool serial = false) {
  Settings settings{profile, size};
  settings.powered_for = 1_s;
  return demo_of(settings, serial);
}

std::vector<Report> expect_clean_passes(const std::vector<Demo>& demos) {
  std::vector<Report> reports = run_demos(demos);
  EXPECT_EQ(reports.size(), demos.size());
  for (const Report& report : reports) {
    SCOPED_TRACE(report.subject);
    EXPECT_STREQ(report.verdict(), "pass");
    EXPECT_THAT(report.notes, IsEmpty());
    EXPECT_THAT(report.result.findings, IsEmpty());
    EXPECT_THAT(timing_rules_not_passed(report.result), IsEmpty());
    EXPECT_TRUE(report.result.screen.on);
  }
  return reports;
}

TEST(Demos, ShowTheirPicturesFromPowerOn) {
  Settings noisy{"t6963c"};
  noisy.random_ram = 1;
  const std::vector<Report> reports =
      expect_clean_passes({demo_of({"hd44780"}), demo_of({"st7920"}), demo_of({"ks0108"}),
                           demo_of({"t6963c"}), demo_of({"st7920"}, true), demo_of(noisy)});
  const auto screen = [&](int demo) { return reports.at(demo).result.screen; };

  EXPECT_THAT(screen(0).text, ElementsAre("lcdcheck HD44780", "▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒"));
  EXPECT_THAT(screen(1).text, ElementsAre(StartsWith("lcdcheck"), StartsWith("液晶顯示"),
                                          StartsWith("時序正確"), StartsWith(" ST7920")));
  EXPECT_EQ(screen(2).dots.at(60), std::string(128, '#'));  // The axis crosses both chips.
  EXPECT_THAT(screen(3).text.at(0), HasSubstr("lcdcheck T6963C"));
  EXPECT_EQ(screen(4).dots, screen(1).dots);
  EXPECT_EQ(screen(5).dots, screen(3).dots);

  EXPECT_EQ(reports.at(0).clock, 25_MHz);
  EXPECT_THAT(reports.at(0).pins, Contains("db=lcd_db_o[7:4]"));
  EXPECT_THAT(reports.at(0).ending, HasSubstr("read it back"));
  EXPECT_THAT(reports.at(4).pins, Contains("sclk=lcd_e_o"));
  // Each demo has its own time 0.
  EXPECT_LT(reports.at(4).result[Rule::kPowerOn].measured, 41_ms);
}

TEST(Demos, PassOnEveryOtherBuiltInProfile) {
  std::vector<Demo> demos = {warm_demo("st7920-2v7", "128x32", true)};
  const std::vector<std::string> names = built_in_profiles();
  for (auto name = names.begin() + 4; name != names.end(); ++name)
    demos.push_back(warm_demo(*name));
  expect_clean_passes(demos);
}

TEST(Demos, PassOnEveryOtherSize) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> sizes = {
      {"hd44780", {"8x1", "8x2", "16x1", "16x4", "20x2", "20x4", "40x2"}},
      {"st7920", {"128x32", "144x32", "192x32", "256x32"}},
      {"ks0108-active-low", {"192x64"}},
      {"t6963c", {"240x64", "160x128", "128x128", "128x64"}}};
  std::vector<Demo> demos;
  for (const auto& [profile, glasses] : sizes) {
    for (const std::string& glass : glasses) demos.push_back(warm_demo(profile, glass));
  }
  expect_clean_passes(demos);
}

TEST(Demos, UseTheModulesRomAndOscillator) {
  Settings simplified{"st7920", "128x32", "gb2312"};
  Settings slow{"hd44780"};
  slow.oscillator = 190_kHz;
  const std::vector<Report> reports = expect_clean_passes({demo_of(simplified), demo_of(slow)});
  EXPECT_THAT(reports.at(0).result.screen.text.at(1), StartsWith("液晶显示"));
}

TEST(Demos, DoNotPassWithAModuleThatStaysBusy) {
  Demo demo = warm_demo("ks0108");
  demo.setup.settings.stuck_busy = true;
  const Report report = run_demos({demo}).at(0);
  EXPECT_TRUE(report.aborted);
  EXPECT_THAT(report.notes, ElementsAre(HasSubstr("time-out")));
}

TEST(Demos, DoNotPassIfThePictureReadsBackWrong) {
  // On a glass wider than DDRAM's lines allow, the third row overwrites the second.
  Demo demo = warm_demo("hd44780", "20x4");
  demo.setup.profile.columns = 40;
  const Report report = run_demos({demo}).at(0);
  EXPECT_STRNE(report.verdict(), "pass");
  EXPECT_THAT(report.notes, ElementsAre(HasSubstr("read back differ")));
}

TEST(Demos, RefuseASerialBusOnAChipWithNone) {
  EXPECT_THAT([] { run_demos({demo_of({"ks0108"}, true)}); },
              testing::ThrowsMessage<Error>(HasSubstr("no serial bus")));
}

}  // namespace
}  // namespace lcdcheck
