#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "tb/os/fields.h"

namespace lcdcheck {

/// Numbers, strings, containers and plain structs of them, as bytes for another run of this very
/// program. They must be taken out as they were put in. Equal values give equal bytes.
class Packet {
 public:
  explicit Packet(std::string bytes = "") : bytes_(std::move(bytes)) {}

  const std::string& bytes() const { return bytes_; }
  bool has_more() const { return taken_ < bytes_.size(); }

  template <class Value>
  Packet& add(const Value& value) {
    if constexpr (kIsBytes<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), kSize<Value>);
    } else if constexpr (std::is_aggregate_v<Value>) {
      for_each_field(value, [this](const auto& field) { this->add(field); });
    } else {
      add(static_cast<Size>(value.size()));
      for (const auto& element : value) add(element);
    }
    return *this;
  }
  Packet& add(const std::string& text) {
    add(static_cast<Size>(text.size())).bytes_ += text;
    return *this;
  }
  template <class Value>
  Packet& add(const std::optional<Value>& value) {
    return value ? add(true).add(*value) : add(false);
  }
  template <class First, class Second>
  Packet& add(const std::pair<First, Second>& pair) {
    return add(pair.first).add(pair.second);
  }
  template <class Value, std::size_t Count>
  Packet& add(const std::array<Value, Count>& values) {
    for (const Value& value : values) add(value);
    return *this;
  }

  template <class Value>
  Packet& take(Value& value) {
    if constexpr (kIsBytes<Value>) {
      std::memcpy(&value, bytes_.data() + taken_, kSize<Value>);
      taken_ += kSize<Value>;
    } else if constexpr (std::is_aggregate_v<Value>) {
      for_each_field(value, [this](auto& field) { this->take(field); });
    } else {
      value.resize(next<Size>());
      for (auto& element : value) take(element);
    }
    return *this;
  }
  Packet& take(std::string& text) {
    const Size size = next<Size>();
    text.assign(bytes_, std::exchange(taken_, taken_ + size), size);
    return *this;
  }
  template <class Value>
  Packet& take(std::optional<Value>& value) {
    value.reset();
    return next<bool>() ? take(value.emplace()) : *this;
  }
  template <class First, class Second>
  Packet& take(std::pair<First, Second>& pair) {
    return take(pair.first).take(pair.second);
  }
  template <class Value, std::size_t Count>
  Packet& take(std::array<Value, Count>& values) {
    for (Value& value : values) take(value);
    return *this;
  }
  template <class Key>
  Packet& take(std::set<Key>& set) {
    return take_each<Key>(set);
  }
  template <class Key, class Value>
  Packet& take(std::map<Key, Value>& map) {
    return take_each<std::pair<Key, Value>>(map);
  }

  template <class Value>
  Value next() {
    Value value{};
    take(value);
    return value;
  }

 private:
  using Size = std::uint32_t;

  template <class Value>
  // NOLINTNEXTLINE(bugprone-sizeof-expression): a forked run can take a pointer.
  static constexpr std::size_t kSize = sizeof(Value);

  // The padding of a struct holds whatever was there before.
  template <class Value>
  static constexpr bool kIsBytes = std::is_trivially_copyable_v<Value> &&
                                   (std::has_unique_object_representations_v<Value> ||
                                    !std::is_aggregate_v<Value>);

  template <class Element, class Container>
  Packet& take_each(Container& container) {
    const auto elements = next<std::vector<Element>>();
    container = Container(elements.begin(), elements.end());
    return *this;
  }

  std::string bytes_;
  std::size_t taken_ = 0;
};

}  // namespace lcdcheck
