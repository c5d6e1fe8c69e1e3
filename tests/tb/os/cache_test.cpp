#include "tb/os/cache.h"

#include <chrono>
#include <cstdlib>
#include <set>

#include "lcdcheck/error.h"
#include "tb/os/files.h"
#include "tests/support/checked.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(Digest, DependsOnEveryByte) {
  const std::string text(1000, 'x');
  std::set<std::string> digests = {digest_of(text), digest_of(text + '\0')};
  for (std::size_t at = 0; at < text.size(); ++at) {
    digests.insert(digest_of(std::string(text).replace(at, 1, "y")));
  }
  EXPECT_EQ(digests.size(), text.size() + 2);
}

class CacheTest : public testing::Test {
 protected:
  fs::path get(const std::string& name) {
    return cache.get(name, [&](const fs::path& entry) {
      ++made;
      write_whole(entry / "file", std::string(1000, 'x'));
    });
  }

  ScratchFolder folder;
  Cache cache{folder.path(), "", 2500};
  int made = 0;
};

TEST_F(CacheTest, MakesAnEntryOnceAndAgainAfterAnyDamage) {
  const fs::path entry = get("entry");
  get("entry");
  EXPECT_EQ(made, 1);
  const std::function<void()> damages[] = {
      [&] { write_whole(entry / "file", std::string(999, 'x') + "y"); },
      [&] { fs::resize_file(entry / "file", 10); },
      [&] { fs::remove(entry / "file"); },
      [&] { fs::remove(entry / "checksums"); },
      [&] { fs::remove_all(entry), write_whole(entry, "a file in the folder's place"); },
  };
  for (const auto& damage : damages) {
    damage();
    EXPECT_EQ(read_whole(get("entry") / "file"), std::string(1000, 'x'));
  }
  EXPECT_EQ(made, 6);
}

TEST_F(CacheTest, KeepsNothingOfAFailure) {
  const auto fill_the_disk = [](const fs::path& entry) {
    fs::create_symlink("/dev/full", entry / "file");
    write_whole(entry / "file", "x");
  };
  EXPECT_THAT([&] { cache.get("entry", fill_the_disk); },
              testing::ThrowsMessage<Error>(HasSubstr("No space left")));
  EXPECT_FALSE(fs::exists(folder / "entry"));
}

TEST_F(CacheTest, DropsWhatWentUnusedForLongestAndNothingOfTheUsers) {
  const std::string own = folder.write("notes/mine", std::string(9000, 'x'));
  int days = 9;
  for (const std::string name : {"a", "b", "c"}) get(name);
  for (const std::string name : {"a", "b", "c"}) {
    fs::last_write_time(folder / (name + ".lcdcheck-lock"),
                        fs::file_time_type::clock::now() - std::chrono::hours(24 * days--));
  }
  get("a");
  get("d");
  for (const std::string& kept : {folder / "a", folder / "c", folder / "d", own}) {
    EXPECT_TRUE(fs::exists(kept)) << kept;
  }
  EXPECT_FALSE(fs::exists(folder / "b"));
}

// Nobody, not even root, can make a folder under a file.
TEST(UsersCache, FallsBackUntilItCanWrite) {
  const ScratchFolder folder;
  const std::string unwritable = folder.write("file", "") + "/under";
  setenv("TMPDIR", folder.path().c_str(), 1);
  setenv("LCDCHECK_CACHE", unwritable.c_str(), 1);
  EXPECT_THAT(Cache::of_user, testing::ThrowsMessage<Error>(HasSubstr("LCDCHECK_CACHE")));

  unsetenv("LCDCHECK_CACHE");
  setenv("XDG_CACHE_HOME", folder.path().c_str(), 1);
  setenv("HOME", folder.path().c_str(), 1);
  EXPECT_EQ(Cache::of_user().shown_as(), "$XDG_CACHE_HOME/lcdcheck");
  setenv("XDG_CACHE_HOME", unwritable.c_str(), 1);
  EXPECT_EQ(Cache::of_user().shown_as(), "~/.cache/lcdcheck");
  setenv("HOME", unwritable.c_str(), 1);
  const fs::path temporary = Cache::of_user().get("entry", [](const fs::path&) {}).parent_path();
  EXPECT_EQ(temporary.parent_path(), folder.path());

  fs::permissions(temporary, fs::perms::all);
  EXPECT_THROW(Cache::of_user(), Error);
}

/// `lcdcheck run` with a cache of its own, on a design that prints a number from an include file.
class RunsCache : public testing::Test {
 protected:
  RunsCache() {
    folder.write("number.vh", "`define NUMBER 1");
    folder.write("a.v", R"(`include "number.vh"
      module a #(parameter P = 0) (input clk, output e, output rs, output [7:0] db);
        initial $display("%0d", `NUMBER + P);
      endmodule)");
    // Verilator's run-time library takes seconds to compile, so it comes from the shared cache.
    run_shell("LCDCHECK_CACHE=" + shell_word(LCDCHECK_BINARY_DIR "/cache") + "; " + command());
    run_shell("mkdir " + cache + "; cd " + shell_word(LCDCHECK_BINARY_DIR "/cache") +
              " && cp -r header-* runtime-* " + cache);
  }

  std::string command() const {
    return "export LCDCHECK_CACHE; " + shell_word(LCDCHECK_BINARY_DIR "/bin/lcdcheck") + " run " +
           shell_word(folder / "a.v") + " --lcd hd44780 --clock clk=1MHz --for 1us";
  }

  Exit run(const std::string& before = "", const std::string& after = "") const {
    return run_shell("LCDCHECK_CACHE=" + cache + "\n" + before + "\n" + command() + " " + after);
  }

  ScratchFolder folder;
  const std::string cache = shell_word(folder / "the cache");
};

TEST_F(RunsCache, IsSharedNeverStaleAndMendsItself) {
  const std::string other = shell_word(folder / "other");
  const Exit both = run(command() + " >" + other + " 2>&1 &", "; wait; cat " + other);
  const std::string once = both.output.substr(0, both.output.size() / 2);
  EXPECT_THAT(once, HasSubstr("design: 1\n"));
  EXPECT_EQ(both.output, once + once);

  EXPECT_THAT(run("truncate -s 5000 " + cache + "/design-*/design.so"), Exits(1, "design: 1\n"));
  EXPECT_THAT(run("", "-G P=10"), Exits(1, "design: 11\n"));

  folder.write("number.vh", "`define NUMBER 2");
  // No file can grow past 20 kB, much as on a full disk; nothing of that run may be kept.
  EXPECT_THAT(run("ulimit -f 40"), Exits(2, "cannot"));
  EXPECT_THAT(run(), Exits(1, "design: 2\n"));
}

TEST(VhdlCache, GainsNothingFromASecondRunAndSeesAnEdit) {
  const ScratchFolder folder;
  const auto run = [&](const std::string& word) {
    const std::string file =
        folder.write("a.vhd", R"(library ieee; use ieee.std_logic_1164.all;
      entity a is
        port (clk : in std_logic; e, rs : out std_logic; )" +
                                  word + R"( : out std_logic_vector(7 downto 0));
      end;
      architecture rtl of a is begin e <= '0'; end;)");
    return run_shell("LCDCHECK_CACHE=" + shell_word(folder / "cache") + " " +
                     shell_word(LCDCHECK_BINARY_DIR "/bin/lcdcheck") + " run " + shell_word(file) +
                     " --engine ghdl --lcd hd44780 --clock clk=1MHz --for 1us; ls " +
                     shell_word(folder / "cache/lcdcheck-answers"))
        .output;
  };
  const std::string cold = run("data");
  EXPECT_THAT(cold, HasSubstr("db=data[7:0]"));
  EXPECT_EQ(run("data"), cold);
  EXPECT_THAT(run("db"), HasSubstr("db=db[7:0]"));
}

}  // namespace
}  // namespace lcdcheck
