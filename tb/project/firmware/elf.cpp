// The System V ABI, chapters 4 and 5: object files, and program loading.

#include <elf.h>
#include <fmt/format.h>

#include <algorithm>

#include "lcdcheck/error.h"
#include "models/core/text.h"
#include "tb/project/firmware/formats.h"

namespace lcdcheck {
namespace {

constexpr std::size_t kLongestSectionName = 64;

template <class Header, class Segment, class Section>
class ElfReader {
 public:
  ElfReader(const std::filesystem::path& file, std::string_view bytes)
      : name_(printable(file.string())), bytes_(bytes), header_(table<Header>(0, 1, "header")[0]) {}

  // The first segment often holds the file's own headers too, so sections are better.
  std::vector<ImagePart> parts() {
    if (get(header_.e_type) == ET_REL) throw Error(name_ + " is an object file; link it first");
    if ((header_.e_phnum != 0 && get(header_.e_phentsize) != sizeof(Segment)) ||
        (header_.e_shnum != 0 && get(header_.e_shentsize) != sizeof(Section))) {
      throw damaged("its header has a wrong size for the entries of a table");
    }
    for (const Segment& segment :
         table<Segment>(get(header_.e_phoff), get(header_.e_phnum), "table of segments")) {
      if (get(segment.p_type) == PT_LOAD) segments_.push_back(segment);
    }
    const auto sections =
        table<Section>(get(header_.e_shoff), get(header_.e_shnum), "table of sections");
    for (const Section& section : sections) {
      if ((get(section.sh_flags) & SHF_ALLOC) == 0 || get(section.sh_type) == SHT_NOBITS) continue;
      add(load_address_of(section), get(section.sh_offset), get(section.sh_size),
          "section " + name_of(section, sections));
    }
    for (std::size_t at = 0; sections.empty() && at < segments_.size(); ++at) {
      const Segment& segment = segments_[at];
      add(get(segment.p_paddr), get(segment.p_offset), get(segment.p_filesz),
          fmt::format("segment {}", at));
    }
    return parts_;
  }

 private:
  template <class Field>
  std::uint64_t get(Field field) const {
    if (is_big_endian_elf(bytes_) != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)) {
      char* const bytes = reinterpret_cast<char*>(&field);
      std::reverse(bytes, bytes + sizeof field);
    }
    return field;
  }

  Error damaged(const std::string& why) const {
    return Error{fmt::format("{} is cut short or damaged: {}; make the image again", name_, why)};
  }

  std::string_view stretch(std::uint64_t offset, std::uint64_t size,
                           const std::string& what) const {
    if (size == 0) return {};
    if (offset <= bytes_.size() && size <= bytes_.size() - offset)
      return bytes_.substr(offset, size);
    throw damaged(fmt::format("its {} has {} bytes from byte {}, and the file ends at byte {}",
                              what, size, offset, bytes_.size()));
  }

  template <class Entry>
  std::vector<Entry> table(std::uint64_t offset, std::size_t count, const char* what) const {
    const std::string_view bytes = stretch(offset, count * sizeof(Entry), what);
    std::vector<Entry> entries(count);
    bytes.copy(reinterpret_cast<char*>(entries.data()), bytes.size());
    return entries;
  }

  std::string name_of(const Section& section, const std::vector<Section>& sections) const {
    const std::size_t names = get(header_.e_shstrndx);
    const std::uint64_t at = names < sections.size()
                                 ? get(sections[names].sh_offset) + get(section.sh_name)
                                 : bytes_.size();
    const std::string_view name =
        bytes_.substr(std::min<std::uint64_t>(at, bytes_.size()), kLongestSectionName);
    return printable(name.substr(0, name.find('\0')));
  }

  /// Initialised data runs in RAM, but is loaded after the code.
  std::uint64_t load_address_of(const Section& section) const {
    for (const Segment& segment : segments_) {
      const std::uint64_t within = get(section.sh_offset) - get(segment.p_offset);
      if (within < get(segment.p_filesz)) return get(segment.p_paddr) + within;
    }
    return get(section.sh_addr);
  }

  void add(std::uint64_t address, std::uint64_t offset, std::uint64_t size,
           const std::string& what) {
    const std::string_view bytes = stretch(offset, size, what);
    if ((taken_ += size) > bytes_.size())
      throw damaged("its " + what + " shares bytes with another");
    parts_.push_back({address, std::string(bytes), name_ + ", " + what});
  }

  std::string name_;
  std::string_view bytes_;
  Header header_;
  std::vector<Segment> segments_;
  std::vector<ImagePart> parts_;
  std::uint64_t taken_ = 0;
};

}  // namespace

bool is_elf(std::string_view bytes) { return starts_with(bytes, ELFMAG); }

bool is_big_endian_elf(std::string_view bytes) { return bytes[EI_DATA] == ELFDATA2MSB; }

std::vector<ImagePart> parts_of_elf(const std::filesystem::path& file, std::string_view bytes) {
  if (bytes.size() > EI_CLASS && bytes[EI_CLASS] == ELFCLASS64) {
    return ElfReader<Elf64_Ehdr, Elf64_Phdr, Elf64_Shdr>(file, bytes).parts();
  }
  return ElfReader<Elf32_Ehdr, Elf32_Phdr, Elf32_Shdr>(file, bytes).parts();
}

}  // namespace lcdcheck
