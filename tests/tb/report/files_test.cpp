#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>

#include "lcdcheck/error.h"
#include "tb/report/report_folder.h"
#include "tests/support/scratch_folder.h"
#include "tests/tb/report/sample_check.h"

namespace lcdcheck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;
using testing::UnorderedElementsAre;

class Files : public testing::Test {
 protected:
  std::vector<std::string> names() const {
    std::vector<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
      found.push_back(entry.path().filename());
    }
    return found;
  }

  ScratchFolder folder;
};

TEST_F(Files, AreAllWrittenByDefault) {
  SampleCheck().write(folder.path());
  EXPECT_THAT(names(), UnorderedElementsAre("report.json", "junit.xml", "report.html", "screen.png",
                                            "bus.vcd", "bus.gtkw"));
}

TEST_F(Files, AreTheSameBytesInAnyFolder) {
  const ScratchFolder other;
  faulty_check().write(folder.path());
  faulty_check().write(other / "deeper/down");
  for (const std::string& name : names()) {
    EXPECT_EQ(contents_of(folder / name), contents_of(other / ("deeper/down/" + name))) << name;
  }
}

TEST_F(Files, OfAnEarlierRunGoAtOnceAndOthersStay) {
  SampleCheck().write(folder.path());
  folder.write(".bus.vcd.draft-1-1", "left by a killed run");
  folder.write("notes.txt", "the user's");
  ReportFolder reports(folder.path(), {"json"});
  EXPECT_THAT(names(), ElementsAre("notes.txt"));
  EXPECT_EQ(reports.observer(), nullptr);
  reports.write(SampleCheck().run());
  EXPECT_THAT(names(), UnorderedElementsAre("notes.txt", "report.json"));
}

TEST_F(Files, ThatAreInputsAreSpared) {
  SampleCheck().write(folder.path());
  const std::vector<std::filesystem::path> inputs = {folder / "bus.vcd", folder / "./screen.png"};
  EXPECT_THAT([&] { ReportFolder(folder.path(), {}, inputs); },
              ThrowsMessage<Error>(HasSubstr("is being checked")));
  const ReportFolder reports(folder.path(), {"json"}, inputs);
  EXPECT_THAT(names(), UnorderedElementsAre("bus.vcd", "screen.png"));
}

TEST_F(Files, OfAnAbandonedRunLeaveNoTrace) {
  {
    ReportFolder reports(folder.path(), {});
    SampleCheck().run(reports.observer());
  }
  EXPECT_THAT(names(), IsEmpty());
}

TEST_F(Files, NeedAKnownFormatAndAFolder) {
  EXPECT_THAT([&] { ReportFolder(folder.path(), {"jsno"}); },
              ThrowsMessage<Error>(HasSubstr("json, junit, html, png and waves")));
  const std::string file = folder.write("file", "");
  EXPECT_THAT([&] { ReportFolder(file, {}); }, ThrowsMessage<Error>(HasSubstr(file)));
  EXPECT_THROW(ReportFolder(file + "/below", {"json"}), Error);
}

/// Makes writes fail beyond a size, as on a full disk.
class SizeLimit {
 public:
  explicit SizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit limit{bytes, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  ~SizeLimit() {
    setrlimit(RLIMIT_FSIZE, &before_);
    std::signal(SIGXFSZ, handler_);
  }

 private:
  void (*handler_)(int);
  rlimit before_{};
};

TEST_F(Files, AreNoneAtAllWhenOneDoesNotFit) {
  SampleCheck check;
  check.text.assign(2000, 'x');
  for (const char* format : {"waves", "html", "json"}) {
    const auto write = [&] {
      const SizeLimit limit(1000);
      check.write(folder.path(), {"png", format});
    };
    EXPECT_THAT(write, ThrowsMessage<Error>(HasSubstr("File too large"))) << format;
    EXPECT_THAT(names(), IsEmpty());
  }
}

TEST_F(Files, HtmlStaysSmallWhenEveryTransferIsAViolation) {
  SampleCheck check = faulty_check();
  check.text.assign(50'000, 'x');
  check.write(folder.path(), {"html"});
  const std::string html = contents_of(folder / "report.html");
  EXPECT_LT(html.size(), 150'000U);
  EXPECT_THAT(html, testing::AllOf(HasSubstr(">50008<"), HasSubstr("bytes left out")));
}

}  // namespace
}  // namespace lcdcheck
