#include "tb/engines/verilator/compiler.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <future>

#include "lcdcheck/error.h"
#include "models/core/embedded_file.h"
#include "models/core/text.h"
#include "tb/engines/verilator/generated_code.h"
#include "tb/engines/verilator/shares.h"
#include "tb/engines/verilator/skip/code/members.h"
#include "tb/os/cxx.h"
#include "tb/os/environment.h"
#include "tb/os/files.h"

namespace lcdcheck {

/// The headers in runtime/.
const std::vector<EmbeddedFile>& runtime_files();

namespace {

namespace fs = std::filesystem;

// Up to this, a second copy of the design inside the edge loop costs little to compile.
constexpr std::size_t kSmallDesignBytes = 200'000;
// Past this, -O2 takes longer to compile than it is likely to save.
constexpr std::size_t kLargeDesignBytes = 1 << 20;

std::string text_of(const Words& words) { return fmt::format("{}\n", fmt::join(words, "\n")); }

class Build {
 public:
  Build(const Verilated& design, const Cache& cache) : design_(design), cache_(cache) {
    const Cxx cxx = Cxx::installed(cache);
    // An endless loop must stay one, to be caught, instead of being optimised away.
    compiler_ = cxx.command + Words{"-w",
                                    "-pipe",
                                    "-fPIC",
                                    "-fvisibility=hidden",
                                    "-fno-finite-loops",
                                    "-DVL_TIME_CONTEXT",
                                    "-I" + design.include_folder.string(),
                                    "-I" + (design.include_folder / "vltstd").string()};
    tools_ = design.version + cxx.identity + text_of(compiler_);
  }

  fs::path shared_object(const PlainSources& sources) const {
    const Words foreign = uses_dpi() ? foreign_objects(sources) : Words{};
    const auto make = [&](const fs::path& entry) {
      write_headers();
      // Only the first run on a machine has the run-time library to compile.
      std::future<Words> runtime = std::async([this] { return runtime_objects(); });
      const Words objects = design_objects();
      run(Words{"-shared", "-s", "-pthread", "-Wl,-z,defs", "-o", entry / "design.so"} + objects +
          runtime.get() + foreign + Words{"-latomic"});
    };
    std::string recipe = text_of(design_options() + design_.runtime + foreign) + design_.headers +
                         unit_of(design_.code) + digest_of_libraries(sources.linker_flags);
    for (const EmbeddedFile& file : runtime_files()) recipe += file.text;
    return cache_.get(entry_name("design", recipe), make) / "design.so";
  }

 private:
  std::string entry_name(const std::string& kind, const std::string& recipe) const {
    return kind + "-" + digest_of(tools_ + recipe);
  }

  void run(const Words& arguments) const {
    const ToolRun result = run_tool(compiler_ + arguments);
    if (result.succeeded) return;
    std::string text = "the C++ compiler cannot build the design:" + excerpt_of(result.output);
    if (contains(result.output, "No space left")) {
      text += "\nhelp: make room, or set LCDCHECK_CACHE and TMPDIR to other folders";
    } else if (uses_dpi() && contains(result.output, "undefined reference")) {
      text +=
          "\nhelp: name the C or C++ file of each DPI import after the Verilog; in C++, define it "
          "as extern \"C\"";
    }
    throw Error(text);
  }

  void write_headers() const {
    std::error_code ignored;
    fs::create_directory(design_.folder, ignored);
    for (const auto& [name, text] : design_.header_files) write_whole(design_.folder / name, text);
    for (const EmbeddedFile& file : runtime_files())
      write_whole(design_.folder / file.name, file.text);
  }

  bool uses_dpi() const {
    return std::count(design_.runtime.begin(), design_.runtime.end(), "verilated_dpi") != 0;
  }

  /// What the linker needs for the DPI imports.
  Words foreign_objects(const PlainSources& sources) const {
    write_headers();
    // Under the name that a file written for Verilator includes.
    if (design_.top != "design") {
      write_whole(design_.folder / ("V" + replaced(design_.top, "/", "_") + "__Dpi.h"),
                  "#include \"Vdesign__Dpi.h\"\n");
    }
    Words options = {"-O2", "-I" + design_.folder.string()};
    for (const fs::path& folder : sources.include_folders)
      options.push_back("-I" + folder.string());
    for (const std::string& define : sources.defines) options.push_back("-D" + define);
    Words objects;
    for (const fs::path& file : sources.foreign_files) {
      objects.push_back(foreign_object(fs::absolute(file), options + sources.compiler_flags,
                                       sources.compiler_flags));
    }
    return objects + sources.linker_flags;
  }

  // The key is the preprocessed text, so it covers the file's headers. Verilator's own makefile
  // takes a .c file for C++, so one that is written for it may not be C.
  std::string foreign_object(const fs::path& file, const Words& options, const Words& flags) const {
    const fs::path text = design_.folder / "foreign.i";
    const bool is_c =
        file.extension() == ".c" &&
        run_tool(compiler_ + options + Words{"-x", "c", "-fsyntax-only", file}).succeeded;
    const Words source = options + Words{"-x", is_c ? "c" : "c++", file};
    run(source + Words{"-E", "-P", "-o", text});
    const auto make = [&](const fs::path& entry) {
      run(source + Words{"-c", "-o", entry / "dpi.o"});
    };
    const std::string recipe = text_of(flags + Words{is_c ? "c" : "c++"}) + read_whole(text);
    return cache_.get(entry_name("dpi", recipe), make) / "dpi.o";
  }

  // Delays are coroutines. Without them the older standard is much quicker to compile.
  static Words language(bool coroutines) { return {coroutines ? "-std=gnu++20" : "-std=gnu++17"}; }

  Words header_options() const {
    return language(design_.has_delays) + Words{"-O2", "-DVL_INLINE_OPT=inline"};
  }

  Words design_options() const {
    return header_options() + (design_.code.size() < kLargeDesignBytes ? Words{} : Words{"-O1"});
  }

  Words design_objects() const {
    const Words options = design_options() + Words{"-include", precompiled_header(), "-c"};
    const Words shares = shares_of(design_, usable_cores());
    Words objects;
    std::vector<std::future<void>> compilers;
    for (std::size_t i = 0; i < shares.size(); ++i) {
      const std::string name = design_.folder / fmt::format("design{}", i);
      write_whole(name + ".cpp", i == 0 ? unit_of(shares[i]) : opening() + shares[i]);
      objects.push_back(name + ".o");
      compilers.push_back(std::async(std::launch::async, [this, &options, name] {
        run(options + Words{name + ".cpp", "-o", name + ".o"});
      }));
    }
    for (std::future<void>& compiler : compilers) compiler.get();
    return objects;
  }

  std::string opening() const {
    return fmt::format("#define VM_TRACE {:d}\n#include \"readmem.h\"\n", design_.traced);
  }

  /// The source that has the loop, after `code`, which is all or the first share of the design's.
  std::string unit_of(const std::string& code) const {
    std::string unit = opening();
    const bool plain = has_plain_eval(design_.code);
    if (plain) unit += "#define LCDCHECK_ROOT_EVAL\n";
    unit += plain && design_.code.size() < kSmallDesignBytes ? "#define LCDCHECK_FLATTEN flatten\n"
                                                             : "#define LCDCHECK_FLATTEN\n";
    return unit + code + "#include \"design_link.h\"\n" + design_.wrapper.glue +
           skip::places_of(skip::members_in(design_.headers)) + "#include \"loop.h\"\n";
  }

  std::string precompiled_header() const {
    const std::string text = "#include \"verilated.h\"\n";
    const auto make = [&](const fs::path& entry) {
      write_whole(entry / "prefix.h", text);
      run(header_options() +
          Words{"-x", "c++-header", entry / "prefix.h", "-o", entry / "prefix.h.gch"});
    };
    return cache_.get(entry_name("header", text_of(header_options()) + text), make) / "prefix.h";
  }

  std::string runtime_object(const Words& names) const {
    std::string text(embedded_text(runtime_files(), "hooks.h"));
    for (const std::string& name : names) text += "#include \"" + name + ".cpp\"\n";
    const Words options = language(names.front() == "verilated_timing") + Words{"-O1"};
    const auto make = [&](const fs::path& entry) {
      const fs::path source = design_.folder / (names.front() + "_unit.cpp");
      write_whole(source, text);
      run(options + Words{"-c", source, "-o", entry / "runtime.o"});
    };
    return cache_.get(entry_name("runtime", text_of(options) + text), make) / "runtime.o";
  }

  Words runtime_objects() const {
    Words always;
    Words objects;
    for (const std::string& name : design_.runtime) {
      if (name == "verilated" || name == "verilated_threads") {
        always.push_back(name);
      } else {
        objects.push_back(runtime_object({name}));
      }
    }
    if (always.empty()) throw Error("Verilator's output is not whole: is the disk full?");
    return objects + Words{runtime_object(always)};
  }

  const Verilated& design_;
  const Cache& cache_;
  Words compiler_;
  std::string tools_;
};

}  // namespace

fs::path compile(const Verilated& design, const PlainSources& sources, const Cache& cache) {
  return Build(design, cache).shared_object(sources);
}

}  // namespace lcdcheck
