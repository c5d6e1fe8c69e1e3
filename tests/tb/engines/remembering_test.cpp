#include <gmock/gmock.h>

#include <cstdlib>

#include "tb/engines/verilator/program/parser.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;

/// Reads a design again and again with one cache. Each change shows in the width of its port.
class Remembering : public testing::Test {
 protected:
  Remembering() { fs::current_path(folder.path()); }
  ~Remembering() override {
    fs::current_path(home);
    setenv("PATH", path.c_str(), 1);
  }

  void write_top(const std::string& width, const std::string& before = "") const {
    folder.write("top.v", before + "\nmodule top #(P = 1) (output [" + width + ":1] q); endmodule");
  }

  /// Of the last net of the design.
  int width(const std::string& arguments = "") {
    Sources given;
    given.verilator_arguments = words_of("top.v " + arguments);
    const PlainSources sources = plain_sources(given);
    const Temporary work(Temporary::Kind::kFolder);
    SourceNames names(work.path());
    VerilatorParser verilator(sources, names, work.path(), {}, Memo(cache));
    Pass pass({verilator.installed().release, "awake", true});
    Reading reading = read_design(sources, names, true, verilator, pass);
    pass.mend_circuit(reading.text, &verilator, {{"q"}});
    notes = pass.notes();
    if (translates) {
      EXPECT_TRUE(verilator.translate(reading.text.verilog(), {}, {"more.sv", ""}).succeeded);
    }
    was_run = fs::exists(work.path() / "design.sv");
    return reading.design.nets.back().signal.width();
  }

  const fs::path home = fs::current_path();
  const std::string path = environment("PATH");
  ScratchFolder folder;
  ScratchFolder cache_folder;
  Cache cache{cache_folder.path(), ""};
  Words notes;
  bool translates = false;
  bool was_run = false;
};

TEST_F(Remembering, GivesTheSameNotesWithoutRunningVerilator) {
  folder.write("top.v", R"(module top(input a, b, output reg [2:0] q, );
    reg final;
    always @(a) q = a + b;
  endmodule)");
  translates = true;
  width();
  const Words cold = notes;
  EXPECT_TRUE(was_run);
  EXPECT_THAT(cold, testing::Contains(testing::HasSubstr("top.v:3: the sensitivity list")));
  width();
  EXPECT_FALSE(was_run);
  EXPECT_EQ(notes, cold);
}

TEST_F(Remembering, SeesAnEditOfTheSameSizeAndTime) {
  write_top("2");
  EXPECT_EQ(width(), 2);
  const auto time = fs::last_write_time("top.v");
  write_top("3");
  fs::last_write_time("top.v", time);
  EXPECT_EQ(width(), 3);
}

TEST_F(Remembering, SeesAnIncludeThatIsEditedOrShadowed) {
  write_top("`W", "`include \"w.vh\"");
  fs::create_directory("first");
  folder.write("second/w.vh", "`define W 2");
  EXPECT_EQ(width("-Ifirst -Isecond"), 2);
  folder.write("second/w.vh", "`define W 3");
  EXPECT_EQ(width("-Ifirst -Isecond"), 3);
  folder.write("first/w.vh", "`define W 4");
  EXPECT_EQ(width("-Ifirst -Isecond"), 4);
}

TEST_F(Remembering, SeesAModuleThatIsShadowed) {
  folder.write("top.v", "module top(output q); part u(); endmodule");
  fs::create_directory("first");
  folder.write("second/part.v", "module part; reg [2:1] r = 0; endmodule");
  EXPECT_EQ(width("-y first -y second"), 2);
  folder.write("first/part.v", "module part; reg [3:1] r = 0; endmodule");
  EXPECT_EQ(width("-y first -y second"), 3);
}

TEST_F(Remembering, SeesAnEditOfAFileThatOnlyVerilatorFinds) {
  folder.write("top.v", "module top(output q); part u(1'b0); endmodule");
  folder.write("part", "module part(input a); reg [2:1] r = 0; endmodule");
  EXPECT_EQ(width(), 2);
  folder.write("part", "module part(input a); reg [3:1] r = 0; endmodule");
  EXPECT_EQ(width(), 3);
}

TEST_F(Remembering, ForgetsAFaultInSuchAFile) {
  folder.write("top.v", "module top(output q); part u(1'b0); endmodule");
  EXPECT_THROW(width(), Error);
  folder.write("part", "module part(input a); reg [2:1] r = ; endmodule");
  EXPECT_THROW(width(), Error);
  folder.write("part", "module part(input a); reg [2:1] r = 0; endmodule");
  EXPECT_EQ(width(), 2);
}

TEST_F(Remembering, ReadsTheNamedFileAndNotItsNamesakeInAnIncludeFolder) {
  write_top("2");
  folder.write("old/top.v", "module top(output [3:1] q); endmodule");
  EXPECT_EQ(width("-Iold"), 2);
}

TEST_F(Remembering, SeesWhereALinkAndTheWorkingFolderLead) {
  folder.write("a/top.v", "module top(output [2:1] q); endmodule");
  folder.write("b/top.v", "module top(output [3:1] q); endmodule");
  fs::create_symlink("a/top.v", "top.v");
  EXPECT_EQ(width(), 2);
  fs::remove("top.v");
  fs::create_symlink("b/top.v", "top.v");
  EXPECT_EQ(width(), 3);
  fs::current_path("a");
  EXPECT_EQ(width(), 2);
}

TEST_F(Remembering, SeesOptionsAndTheFilesThatTheyName) {
  write_top("`W * P");
  EXPECT_EQ(width("-DW=2"), 2);
  EXPECT_EQ(width("-DW=3"), 3);
  EXPECT_EQ(width("-DW=3 -GP=2"), 6);
  EXPECT_EQ(width("-DW=3 -pvalue+P=3"), 9);
  folder.write("lint.vlt", "`verilator_config\nlint_off -rule WIDTH\n");
  EXPECT_EQ(width("-DW=3 lint.vlt"), 3);
  EXPECT_EQ(width("-DW=3 lint.vlt"), 3);
  EXPECT_FALSE(was_run);
  folder.write("lint.vlt", "`verilator_config\nlint_off -rule WIDTH (\n");
  EXPECT_THROW(width("-DW=3 lint.vlt"), Error);
}

TEST_F(Remembering, SeesAnotherVerilator) {
  write_top("P");
  EXPECT_EQ(width(), 1);
  const fs::path launcher = first_on_path("verilator");
  const auto install = [&](const std::string& name, const std::string& options) {
    const fs::path program = launcher.parent_path() / "verilator_bin";
    fs::permissions(
        folder.write(name, "#!/bin/sh\nexec '" + program.string() + "' \"$@\" " + options),
        fs::perms::owner_all);
  };
  install("bin/verilator_bin", "-GP=2");
  fs::copy(launcher, "bin");
  fs::create_directory("share");
  fs::create_symlink(find_verilator().root, "share/verilator");
  setenv("PATH", (folder / "bin:" + path).c_str(), 1);
  EXPECT_EQ(width(), 2);
  install("bin/verilator_bin", "-GP=3");
  EXPECT_EQ(width(), 3);

  // A site's script may do something else each time.
  install("bin/verilator", "$(cat options)");
  folder.write("options", "-GP=4");
  EXPECT_EQ(width(), 4);
  folder.write("options", "-GP=5");
  EXPECT_EQ(width(), 5);
}

}  // namespace
}  // namespace lcdcheck
