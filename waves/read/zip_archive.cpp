#include "waves/read/zip_archive.h"

#include <fmt/format.h>
#include <zip.h>

#include "lcdcheck/error.h"
#include "models/core/text.h"

namespace lcdcheck {
namespace {

[[noreturn]] void fail(const std::string& name, const std::string& why) {
  throw Error(fmt::format("{} is a broken archive ({}); save or copy it again", name, why));
}

class Member : public ByteSource {
 public:
  Member(zip_file_t* file, std::uint64_t size, const std::string& archive, std::string member)
      : file_(file, zip_fclose), left_(size), archive_(archive), member_(std::move(member)) {}

  std::size_t read(char* into, std::size_t most) override {
    const zip_int64_t count = zip_fread(file_.get(), into, most);
    if (count < 0) fail(archive_, member_ + ": " + zip_file_strerror(file_.get()));
    if (static_cast<std::uint64_t>(count) > left_ || (count == 0 && left_ > 0)) {
      fail(archive_, member_ + " has not the size that is stated for it");
    }
    left_ -= count;
    return static_cast<std::size_t>(count);
  }

 private:
  std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file_;
  std::uint64_t left_;
  const std::string& archive_;
  std::string member_;
};

}  // namespace

ZipArchive::ZipArchive(Descriptor file, std::string name)
    : name_(std::move(name)), archive_(nullptr, zip_discard) {
  int code = 0;
  archive_.reset(zip_fdopen(file.number(), 0, &code));
  if (archive_) {
    file.release();  // libzip has closed it.
    return;
  }
  zip_error_t error;
  zip_error_init_with_code(&error, code);
  const std::string why = code == ZIP_ER_NOZIP ? "its end is missing" : zip_error_strerror(&error);
  zip_error_fini(&error);
  fail(name_, why);
}

std::size_t ZipArchive::member_count() const {
  return static_cast<std::size_t>(zip_get_num_entries(archive_.get(), 0));
}

std::string ZipArchive::name_of(std::size_t index) const {
  const char* name = zip_get_name(archive_.get(), index, 0);
  if (name == nullptr) fail(name_, zip_strerror(archive_.get()));
  return name;
}

std::optional<std::uint64_t> ZipArchive::size_of(const std::string& member) const {
  zip_stat_t status;
  if (zip_stat(archive_.get(), member.c_str(), 0, &status) != 0) return std::nullopt;
  return status.size;
}

std::unique_ptr<ByteSource> ZipArchive::open(const std::string& member) const {
  const std::uint64_t size = size_of(member).value_or(0);
  zip_file_t* file = zip_fopen(archive_.get(), member.c_str(), 0);
  if (file == nullptr) fail(name_, printable(member) + ": " + zip_strerror(archive_.get()));
  return std::make_unique<Member>(file, size, name_, printable(member));
}

}  // namespace lcdcheck
