#include "tb/engines/verilator/skip/variables.h"

#include <algorithm>
#include <cstring>
#include <set>

namespace lcdcheck::skip {
namespace {

template <class Integer>
std::uint64_t read_as(const char* from) {
  Integer value = 0;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <class Integer>
void write_as(char* to, std::uint64_t bits) {
  const auto value = static_cast<Integer>(bits);
  std::memcpy(to, &value, sizeof value);
}

void write_cell(char* to, std::size_t bytes, std::uint64_t bits) {
  if (bytes == 1) return write_as<std::uint8_t>(to, bits);
  if (bytes == 2) return write_as<std::uint16_t>(to, bits);
  return bytes == 4 ? write_as<std::uint32_t>(to, bits) : write_as<std::uint64_t>(to, bits);
}

}  // namespace

std::uint64_t Variables::read(const char* from, std::size_t bytes) {
  if (bytes == 1) return read_as<std::uint8_t>(from);
  if (bytes == 2) return read_as<std::uint16_t>(from);
  return bytes == 4 ? read_as<std::uint32_t>(from) : read_as<std::uint64_t>(from);
}

Variables::Variables(const Program& program, char* model, std::size_t size, Arithmetic& arithmetic)
    : program_(program), model_(model), size_(size), arithmetic_(arithmetic) {
  for (const std::uint64_t bits : program.slots) values_.push_back({bits});
  std::set<std::size_t> words;
  for (const Array& array : program.arrays) {
    if (array.kind == Array::Kind::kMemory && array.is_written) memories_.push_back(&array);
    if (array.kind == Array::Kind::kMemory || array.kind == Array::Kind::kConstant) continue;
    for (std::size_t i = 0; i < array.elements; ++i) {
      const Cell cell{array.first_slot + i, array.offset + i * array.bytes, array.bytes};
      if (array.kind == Array::Kind::kLocal) {
        locals_.push_back(cell.slot);
      } else if (array.is_written) {
        cells_.push_back(cell);
        words.insert(cell.offset / 8 * 8);
      } else {
        inputs_.push_back(cell);
      }
    }
  }
  lasting_cells_ = cells_.size();
  words_.assign(words.begin(), words.end());
}

std::size_t Variables::take(Snapshot& snapshot, bool with_memories) const {
  snapshot.bytes.resize(with_memories ? size_ : words_.empty() ? 0 : words_.back() + 8);
  snapshot.has_memories = with_memories;
  for (const std::size_t word : words_) std::memcpy(&snapshot.bytes[word], model_ + word, 8);
  std::size_t copied = 8 * words_.size();
  if (!with_memories) return copied;
  for (const Array* memory : memories_) {
    const std::size_t size = memory->elements * memory->bytes;
    std::memcpy(&snapshot.bytes[memory->offset], model_ + memory->offset, size);
    copied += size;
  }
  return copied;
}

void Variables::guess(Cell& cell, bool has_moved) const {
  cell.bits = read(model_ + cell.offset, cell.bytes);
  const std::uint64_t before =
      has_moved ? read(&before_->bytes[cell.offset], cell.bytes) : cell.bits;
  cell.slope = Arithmetic::slope_between(before, cell.bits);
  cell.trusted = kEver;
}

void Variables::guess(const Snapshot& before) {
  before_ = &before;
  memory_slots_.clear();
  values_.resize(program_.slots.size());
  cells_.erase(cells_.begin() + lasting_cells_, cells_.end());
  for (Cell& cell : cells_) guess(cell, true);
}

Value Variables::start_of(const Cell& cell) {
  if (cell.slope == 0 && cell.trusted == kEver) return {cell.bits};
  return arithmetic_.moving(cell.bits, {{cell.slope}, cell.trusted, cell.trusted});
}

void Variables::rewind() {
  arithmetic_.forget();
  for (const std::size_t slot : locals_) values_[slot] = {};
  for (const Cell& input : inputs_)
    values_[input.slot] = {read(model_ + input.offset, input.bytes)};
  for (const Cell& cell : cells_) values_[cell.slot] = start_of(cell);
}

void Variables::advance(Count period) {
  for (const Cell& cell : cells_) {
    if (cell.slope != 0 && period < cell.trusted)
      write_cell(model_ + cell.offset, cell.bytes, cell.bits + period * cell.slope);
  }
}

std::size_t Variables::slot_of(std::size_t array, std::size_t element) {
  const Array& whole = program_.arrays[array];
  if (whole.kind != Array::Kind::kMemory) return whole.first_slot + element;
  const auto [entry, is_new] = memory_slots_.emplace(std::pair(array, element), values_.size());
  if (is_new) {
    Cell cell{entry->second, whole.offset + element * whole.bytes, whole.bytes};
    guess(cell, whole.is_written && before_->has_memories);
    cells_.push_back(cell);
    values_.push_back(start_of(cell));
  }
  return entry->second;
}

Count Variables::computable(std::size_t array) const {
  const Array& whole = program_.arrays[array];
  Count least = kEver;
  const auto include = [&](std::size_t slot) {
    least = std::min(least, arithmetic_.motion_of(values_[slot]).computable);
  };
  if (!whole.is_written) return least;
  if (whole.kind != Array::Kind::kMemory) {
    for (std::size_t i = 0; i < whole.elements; ++i) include(whole.first_slot + i);
  }
  for (auto entry = memory_slots_.lower_bound({array, 0});
       entry != memory_slots_.end() && entry->first.first == array; ++entry) {
    include(entry->second);
  }
  return least;
}

}  // namespace lcdcheck::skip
