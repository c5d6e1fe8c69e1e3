#include "tb/os/memo.h"

#include <gmock/gmock.h>

#include <cstdlib>

#include "lcdcheck/error.h"
#include "tb/os/cxx.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

struct Branch {
  bool flag = false;
  std::optional<std::string> name{};
  std::map<std::size_t, std::set<std::string>> table{};
  std::vector<Branch> branches{};
};

TEST(Packet, GivesBackAStructWithAllThatItHolds) {
  const Branch given{true, std::nullopt, {{7, {"a", "b"}}}, {{false, "twig"}}};
  const auto taken = Packet(Packet().add(given).bytes()).next<Branch>();
  EXPECT_TRUE(taken.flag);
  EXPECT_EQ(taken.name, std::nullopt);
  EXPECT_EQ(taken.table, given.table);
  ASSERT_EQ(taken.branches.size(), 1U);
  EXPECT_EQ(taken.branches[0].name, "twig");
}

class MemoTest : public testing::Test {
 protected:
  /// How many answers had been worked out when this one was.
  template <class... Inputs>
  int ask(const Inputs&... inputs) {
    return Memo(cache).about("question", inputs...).recall([&] { return ++worked_out; });
  }

  ScratchFolder folder;
  Cache cache{folder.path(), ""};
  int worked_out = 0;
};

TEST_F(MemoTest, WorksOutEachAnswerOnce) {
  EXPECT_EQ(ask(Words{"a", "bc"}), 1);
  EXPECT_EQ(ask(Words{"ab", "c"}), 2);
  EXPECT_EQ(ask(Words{"a", "bc"}), 1);
}

TEST_F(MemoTest, WorksOutADamagedAnswerAgain) {
  ask();
  const auto file = std::filesystem::directory_iterator(folder / "lcdcheck-answers")->path();
  const std::string whole = read_whole(file);
  for (const std::string& damaged : {"x" + whole.substr(1), whole.substr(0, 9), std::string()}) {
    write_whole(file, damaged);
    const int before = worked_out;
    EXPECT_EQ(ask(), before + 1);
  }
}

TEST_F(MemoTest, KeepsNothingThatRestsOnAClosedAnswer) {
  const Memo memo(cache);
  memo.about("question").recall([&] {
    memo.about("part of it").close();
    return 9;
  });
  EXPECT_EQ(ask(), 1);
}

TEST_F(MemoTest, AnswersThoughItCannotWrite) {
  folder.write("lcdcheck-answers", "a file in the folder's place");
  EXPECT_EQ(ask(), 1);
  EXPECT_EQ(ask(), 2);
}

// Neither flags nor $CXX can hold a space, as the name of a ScratchFolder does.
TEST(Libraries, AreKnownByTheirContentsHoweverTheyAreNamed) {
  const Temporary folder(Temporary::Kind::kFolder);
  const std::string file = folder.path() / "libfont.a";
  const std::string within = folder.path();
  for (const Words& flags : {Words{file}, Words{"-L" + within, "-lfont"},
                             Words{"-l", ":libfont.a", "-L", within}, Words{"-Wl,-s," + file}}) {
    write_whole(file, "one");
    const std::string before = digest_of_libraries(flags);
    EXPECT_EQ(digest_of_libraries(flags), before);
    write_whole(file, "two");
    EXPECT_NE(digest_of_libraries(flags), before) << flags.front();
  }
}

TEST_F(MemoTest, SeesAnotherCompilerBehindTheSameName) {
  const Temporary file(Temporary::Kind::kFile);
  const std::string script = file.path();
  const auto identity_with = [&](const std::string& option) {
    write_whole(script, "#!/bin/sh\nexec c++ " + option + " \"$@\"");
    std::filesystem::permissions(script, std::filesystem::perms::owner_all);
    const std::string usual = environment("CXX");
    setenv("CXX", script.c_str(), 1);
    const Cxx cxx = Cxx::installed(cache);
    setenv("CXX", usual.c_str(), 1);
    return cxx.identity;
  };
  EXPECT_EQ(identity_with("-DA"), identity_with("-DA"));
  EXPECT_NE(identity_with("-DA"), identity_with("-DB"));
}

}  // namespace
}  // namespace lcdcheck
