#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "schema/table.hpp"

namespace ductilis::schema {

/// The way to one number in a struct, such as `strips.0.adhesive.modulus`. The text is parsed
/// once; following the path afterwards takes one hop for each list and optional on the way.
class Path {
 public:
  /// What a path may lead to: a number or an integer, or also a flag or a choice.
  enum class To : std::uint8_t { number, number_or_choice };

  /// `sample`, of type `root`, gives the lengths of the lists. Throws InputError unless `text`
  /// leads to what `to` allows.
  Path(const Type& root, const void* sample, std::string text, To to = To::number);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::string_view unit() const { return key_->unit; }
  /// The last key on the way, and the type that the way starts from.
  [[nodiscard]] const Member& key() const { return *key_; }
  [[nodiscard]] const Type& root() const { return *root_; }
  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool is_integer() const { return kind_ == Kind::integer; }

  /// Whether the path is, or lies below, `keys`: a path without indices, such as `steps.stations`.
  [[nodiscard]] bool is_under(std::string_view keys) const;

  /// The index in the `list`th list on the way. An optional counts as a list.
  [[nodiscard]] std::size_t index(std::size_t list) const { return hops_.at(list).index; }

  /// The value in `root`, or null if a list is too short or an optional is empty.
  [[nodiscard]] const void* find(const void* root) const {
    const auto* place = static_cast<const std::byte*>(root);
    for (const Hop& hop : hops_) {
      place = static_cast<const std::byte*>(hop.list->item(place + hop.offset, hop.index));
      if (place == nullptr) return nullptr;
    }
    return place + offset_;
  }

  /// The value in `root`, which has the sample's shape. Empty optionals on the way are filled.
  [[nodiscard]] void* claim(void* root) const;

 private:
  struct Hop {
    std::size_t offset;
    const Type* list;
    std::size_t index;
  };

  std::string text_;
  std::string keys_;  ///< The text without indices, and with a dot after each key.
  const Member* key_ = nullptr;
  const Type* root_ = nullptr;
  std::vector<Hop> hops_;
  std::size_t offset_ = 0;  ///< From the last hop to the value.
  Kind kind_ = Kind::number;
};

}  // namespace ductilis::schema
