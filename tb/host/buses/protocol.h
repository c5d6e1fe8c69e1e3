#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

namespace lcdcheck {

/// One signal of a slave port.
struct BusRole {
  enum class Use {
    // Inputs of the slave.
    kControl,
    kLanes,  ///< A control with a bit for each byte. All have one level.
    kCount,  ///< Always 1.
    kAddress,
    kWriteData,
    // Its outputs.
    kFlag,
    kResponse,  ///< A flag that is the highest bit of a code.
    kReadData,
  };
  enum class Need { kOptional, kToRead, kNeeded, kOneOf };

  std::string_view name;       ///< The specification's, which --pin takes.
  std::string_view spellings;  ///< Without underscores.
  Use use;
  Need need = Need::kOptional;

  bool is_input() const { return use < Use::kFlag; }
};

/// A slave port as its master sees it, at a rise of the clock. A role is an index into
/// Protocol::roles, and each signal is active high here.
class BusLines {
 public:
  virtual ~BusLines() = default;

  virtual bool has(std::size_t role) const = 0;
  /// As it was before the edge. False if the port does not have it.
  virtual bool is_high(std::size_t role) const = 0;
  /// From after the edge. Does nothing if the port does not have it.
  virtual void drive(std::size_t role, bool high) = 0;
};

/// The handshake of one access after another. Address and data are the caller's to drive, from
/// begin() until the end.
class BusMaster {
 public:
  enum class Progress {
    kStalled,  ///< No edge will differ from this one until a flag does.
    kGoesOn,
    kDone,  ///< Any read data was valid at this edge.
    kError,
  };

  explicit BusMaster(BusLines& lines) : lines_(lines) {}
  virtual ~BusMaster() = default;

  virtual void begin(bool write) = 0;
  virtual Progress on_edge() = 0;

 protected:
  BusLines& lines() const { return lines_; }

 private:
  BusLines& lines_;
};

struct Protocol {
  std::string_view name;
  std::vector<BusRole> roles;
  /// The roles whose names mean nothing else, even on a port that is not named like the rest.
  std::string_view unmistakable;
  std::unique_ptr<BusMaster> (*master_on)(BusLines& lines);
};

template <class Master>
std::unique_ptr<BusMaster> make_master(BusLines& lines) {
  return std::make_unique<Master>(lines);
}

const Protocol& wishbone();
const Protocol& apb();
const Protocol& axi_lite();
const Protocol& avalon();

}  // namespace lcdcheck
