#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "tb/engines/verilator/skip/arithmetic.h"

namespace lcdcheck::skip {

/// Bytes of the model at an earlier time, from which slopes are guessed.
struct Snapshot {
  std::vector<char> bytes;
  bool has_memories = false;
};

/// The twin's copy of a model's variables.
class Variables {
 public:
  /// An element of the model that an evaluation can write.
  struct Cell {
    std::size_t slot;
    std::size_t offset;
    std::size_t bytes;

    // The guess: at the start of each of the first `trusted` periods, it is bits + period * slope.
    std::uint64_t bits = 0;
    std::int64_t slope = 0;
    Count trusted = kEver;
  };

  /// All three must outlive this. `model` is aligned for any integer.
  Variables(const Program& program, char* model, std::size_t size, Arithmetic& arithmetic);

  /// The offsets of the 8-byte words that hold cells, apart from those of memories.
  const std::vector<std::size_t>& words() const { return words_; }
  std::uint64_t word_at(std::size_t offset) const { return read(model_ + offset, 8); }

  /// Returns the number of bytes copied.
  std::size_t take(Snapshot& snapshot, bool with_memories) const;

  /// Guesses that each cell goes on as it has since `before`, which must last until the next guess.
  void guess(const Snapshot& before);
  /// Gives each slot its value at the start of a period.
  void rewind();
  Value start_of(const Cell& cell);
  /// Gives the model the values that are trusted at the start of `period`.
  void advance(Count period);

  Value& operator[](std::size_t slot) { return values_[slot]; }
  /// A memory's cells are added as they are looked at.
  std::vector<Cell>& cells() { return cells_; }
  std::size_t slot_of(std::size_t array, std::size_t element);
  /// The least `computable` of its elements.
  Count computable(std::size_t array) const;

 private:
  static std::uint64_t read(const char* from, std::size_t bytes);
  void guess(Cell& cell, bool has_moved) const;

  const Program& program_;
  char* model_;
  std::size_t size_;
  Arithmetic& arithmetic_;

  std::vector<Value> values_;
  std::vector<Cell> cells_;
  std::size_t lasting_cells_ = 0;
  std::vector<Cell> inputs_;  ///< Read, but never written.
  std::vector<std::size_t> locals_;
  std::vector<std::size_t> words_;
  std::vector<const Array*> memories_;  ///< Those that are written.

  const Snapshot* before_ = nullptr;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> memory_slots_;  ///< By array, element.
};

}  // namespace lcdcheck::skip
