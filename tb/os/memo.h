#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "tb/os/cache.h"
#include "tb/os/packet.h"

namespace lcdcheck {

/// Remembers the answers to slow questions from run to run, in a Cache's folder.
///
/// An answer is filed under all that it depends on, and under the file of this program. It is
/// only ever a short cut: one that is missing, damaged or cannot be written is worked out again.
/// Neither an answer nor an input may hold a pointer or a view.
class Memo {
 public:
  /// Remembers nothing.
  Memo() = default;
  explicit Memo(const Cache& cache);

  /// For a question that is `named` so, and whose answer also depends on `inputs`.
  template <class... Inputs>
  Memo about(const std::string& named, const Inputs&... inputs) const {
    if (!is_open()) return *this;
    Packet packet(key_);
    packet.add(named);
    (packet.add(inputs), ...);
    Memo memo = *this;
    memo.key_ = digest_of(packet.bytes());
    return memo;
  }

  /// What `work` returns, or returned in an earlier run. What it throws is not remembered.
  template <class Work>
  auto recall(Work work) const {
    using Answer = decltype(work());
    if (std::optional<std::string> bytes = read()) return Packet(std::move(*bytes)).next<Answer>();
    Answer answer = work();
    if (is_open()) write(Packet().add(answer).bytes());
    return answer;
  }

  /// For when an answer turns out to depend on more than its inputs. From now on nothing is
  /// remembered or recalled, by any Memo that stems from the same first one.
  void close() const {
    if (folder_) folder_->clear();
  }

 private:
  bool is_open() const { return folder_ && !folder_->empty(); }
  std::optional<std::string> read() const;
  void write(std::string_view bytes) const;

  std::shared_ptr<std::filesystem::path> folder_;
  std::string key_;
};

/// Changes whenever `file` is written or replaced, however soon. Empty if there is no such file.
std::string stamp_of(const std::filesystem::path& file);

}  // namespace lcdcheck
