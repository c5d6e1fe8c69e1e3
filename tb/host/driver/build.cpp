#include "tb/host/driver/build.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lcdcheck/error.h"
#include "models/core/embedded_file.h"
#include "models/core/text.h"
#include "tb/os/cxx.h"
#include "tb/os/files.h"

namespace lcdcheck {

/// host.h, and the run-time part of a driver.
const std::vector<EmbeddedFile>& driver_files();

namespace {

namespace fs = std::filesystem;

const char* cure_for_driver(const std::string& output) {
  if (contains(output, "undefined reference to `main'") || contains(output, "error=main]") ||
      contains(output, "must return")) {
    return "give the driver an `int main(void)` that does its work and returns 0";
  }
  if (contains(output, "undefined reference"))
    return "name each of the driver's files with a --host of its own";
  if (contains(output, "No such file") || contains(output, "file not found")) {
    return "name the folder of each header with -I, and keep those of the target out with a macro "
           "and -D";
  }
  return "it is compiled for this machine, so keep what only the target has out with a macro and "
         "-D";
}

class DriverBuild {
 public:
  DriverBuild(const PlainSources& sources, const Cache& cache) : sources_(sources), cache_(cache) {
    std::string recipe = cxx_.identity;
    for (const EmbeddedFile& file : driver_files()) recipe += file.text;
    runtime_ = cache.get("host-" + digest_of(recipe), [this](const fs::path& entry) {
      for (const EmbeddedFile& file : driver_files())
        write_whole(work_.path() / file.name, file.text);
      fs::create_directory(entry / "lcdcheck");
      write_whole(entry / "lcdcheck/host.h", embedded_text(driver_files(), "host.h"));
      run({"-O1", "-I", entry, "-c", work_.path() / "runtime.cpp", "-o", entry / "runtime.o"});
    });
  }

  // The key is the preprocessed text, so it covers the headers, and the names and lines of all.
  fs::path program_of(const std::vector<fs::path>& files) const {
    std::string recipe =
        fmt::format("{}\n{}", runtime_.filename().string(),
                    fmt::join(sources_.compiler_flags + sources_.linker_flags, "\n"));
    recipe += digest_of_libraries(sources_.linker_flags);
    for (const fs::path& file : files) {
      if (std::error_code ignored; !fs::is_regular_file(file, ignored)) {
        throw Error(fmt::format("--host: there is no file '{}'", printable(file.string())));
      }
      run(options_for(file) + Words{"-E", "-o", work_.path() / "text"});
      recipe += read_whole(work_.path() / "text");
    }
    const auto make = [&](const fs::path& entry) {
      Words objects = {runtime_ / "runtime.o"};
      for (const fs::path& file : files) {
        objects.push_back(work_.path() / fmt::format("{}.o", objects.size()));
        run(options_for(file) + debugging() + Words{"-c", "-o", objects.back()});
      }
      run(Words{"-no-pie", "-o", entry / "driver"} + objects + sources_.linker_flags);
    };
    return cache_.get("driver-" + digest_of(recipe), make) / "driver";
  }

 private:
  // Firmware may count on inlining, so it is optimised; but each call keeps its frame and its line,
  // and an endless loop stays one.
  Words options_for(const fs::path& file) const {
    Words options = words_of("-O1 -fno-optimize-sibling-calls -fno-finite-loops -Werror=main");
    const bool is_c = file.extension() == ".c";
    if (is_c) options.emplace_back("-Werror=implicit-function-declaration");
    for (const fs::path& folder : sources_.include_folders)
      options.push_back("-I" + folder.string());
    for (const std::string& define : sources_.defines) options.push_back("-D" + define);
    const bool looks_like_an_option = file.string().find_first_of("-@") == 0;
    return options + sources_.compiler_flags +
           Words{"-isystem", runtime_, "-x", is_c ? "c" : "c++",
                 looks_like_an_option ? "." / file : file};
  }

  /// With places as the user named the files, wherever this is run.
  static Words debugging() {
    return {"-gdwarf-4", "-fdebug-prefix-map=" + fs::current_path().string() + "=."};
  }

  void run(const Words& arguments) const {
    const ToolRun result = cxx_.run(arguments);
    if (result.succeeded) return;
    throw Error(fmt::format("the compiler cannot build the host's driver:{}\nhelp: {}",
                            excerpt_of(result.output), cure_for_driver(result.output)));
  }

  const PlainSources& sources_;
  const Cache& cache_;
  const Cxx cxx_ = Cxx::installed(cache_);
  const Temporary work_{Temporary::Kind::kFolder};
  fs::path runtime_;
};

}  // namespace

fs::path build_driver(const std::vector<fs::path>& files, const PlainSources& sources,
                      const Cache& cache) {
  return DriverBuild(sources, cache).program_of(files);
}

}  // namespace lcdcheck
