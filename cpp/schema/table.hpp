#pragma once

/// Key tables: the names under which case files, Python and batches know a struct's members.
///
/// A struct joins by a function `describe(schema::Table<Struct>&)` in its own namespace, and an
/// enum by `describe(schema::Spellings<Enum>&)`. `type_of` turns these into a tree of `Type`s, so
/// that the code which reads, writes and searches structs is compiled once for all analyses.
///
/// Two kinds of member take either of two forms, and are listed like any other:
///
/// | C++ | Python annotation | batch path |
/// |---|---|---|
/// | `NumberOr<Enum>` | `float | Literal["fixed", "pinned"] | None` | sets the number |
/// | `OneOrEach<double>` | `Length | tuple[Length, ...]` | has an index if the case has a list |

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "ductilis/either.hpp"
#include "ductilis/status.hpp"

namespace ductilis::schema {

enum class Kind : std::uint8_t {
  number,    ///< double
  integer,   ///< std::int64_t
  flag,      ///< bool
  choice,    ///< An enum of one byte.
  text,      ///< std::string
  optional,  ///< std::optional, handled as a list of at most one item.
  list,      ///< std::vector or std::array
  record,    ///< A struct with a key table.
};

struct Type;

struct Member {
  std::string_view name;
  const Type* type = nullptr;
  std::size_t offset = 0;
  std::string_view unit;    ///< Empty for a pure number.
  bool open_ended = false;  ///< A list whose length only the solve finds.

  [[nodiscard]] void* in(void* record) const { return static_cast<std::byte*>(record) + offset; }
  [[nodiscard]] const void* in(const void* record) const {
    return static_cast<const std::byte*>(record) + offset;
  }
};

struct Type {
  Kind kind = Kind::number;
  std::vector<Member> keys;                 ///< Of a record.
  std::vector<std::string_view> spellings;  ///< Of a choice, indexed by the enum's value.

  // The rest serves lists and optionals.
  const Type* item_type = nullptr;
  std::size_t (*size)(const void* list) = nullptr;
  /// Leaves a list of fixed length as it is.
  void (*resize)(void* list, std::size_t size) = nullptr;
  /// Null past the end.
  const void* (*item)(const void* list, std::size_t index) = nullptr;

  // A `NumberOr` is an optional number with `spellings`, which may hold a word instead.
  /// Null unless it holds a word.
  const void* (*word)(const void* value) = nullptr;
  void (*set_word)(void* value, std::uint8_t word) = nullptr;

  // A `OneOrEach` is a list, whose one value for all is item 0. `resize` makes it a true list.
  bool (*is_single)(const void* list) = nullptr;
  void (*make_single)(void* list) = nullptr;

  [[nodiscard]] void* mutable_item(void* list, std::size_t index) const {
    return const_cast<void*>(item(list, index));
  }

  /// Null if this is no record, or has no such key.
  [[nodiscard]] const Member* find(std::string_view name) const {
    for (const Member& key : keys) {
      if (key.name == name) return &key;
    }
    return nullptr;
  }
};

// Tables are built once. Inlining them takes the compiler far longer than it could ever save.
template <class Value>
[[nodiscard, gnu::noinline, gnu::cold]] const Type& type_of();

[[gnu::noinline]] inline Member& add_member(std::vector<Member>& keys, std::string_view name,
                                            const Type& type, std::size_t offset,
                                            std::string_view unit) {
  keys.push_back({name, &type, offset, unit});
  return keys.back();
}

template <class Record>
class Table {
 public:
  explicit Table(std::vector<Member>& keys) : keys_(&keys) {}

  template <class Value>
  Member& operator()(std::string_view name, Value Record::* member, std::string_view unit = {}) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(&(sample_.*member)) -
                               reinterpret_cast<std::uintptr_t>(&sample_);
    return add_member(*keys_, name, type_of<Value>(), offset, unit);
  }

  /// Lists all the keys of the record's only base, which starts where the record does.
  template <class Base>
  void include() {
    static_assert(std::is_base_of_v<Base, Record>);
    keys_->insert(keys_->end(), type_of<Base>().keys.begin(), type_of<Base>().keys.end());
  }

 private:
  std::vector<Member>* keys_;
  Record sample_{};
};

template <class Enum>
class Spellings {
 public:
  explicit Spellings(std::vector<std::string_view>& words) : words_(&words) {}

  [[gnu::noinline]] void operator()(std::string_view word, Enum value) {
    static_assert(sizeof(Enum) == 1);
    const auto index = static_cast<std::size_t>(value);
    if (words_->size() <= index) words_->resize(index + 1);
    (*words_)[index] = word;
  }

 private:
  std::vector<std::string_view>* words_;
};

inline void describe(Table<Warning>& key) {
  key("code", &Warning::code);
  key("message", &Warning::message);
}

namespace detail {

template <class Item>
std::span<const Item> items(const std::vector<Item>& list) {
  return list;
}
template <class Item, std::size_t Length>
std::span<const Item> items(const std::array<Item, Length>& list) {
  return list;
}
template <class Item>
std::span<const Item> items(const std::optional<Item>& value) {
  return value ? std::span<const Item>(&*value, 1) : std::span<const Item>();
}

template <class Item>
std::span<const Item> items(const OneOrEach<Item>& values) {
  const Item* one = std::get_if<0>(&values);
  return one != nullptr ? std::span<const Item>(one, 1) : std::get<1>(values);
}
template <class Word>
std::span<const double> items(const NumberOr<Word>& value) {
  const double* number = std::get_if<double>(&value);
  return {number, number != nullptr ? 1U : 0U};
}

template <class List, class Item>
void describe_items(Type& type) {
  type.item_type = &type_of<Item>();
  type.size = [](const void* list) { return items(*static_cast<const List*>(list)).size(); };
  type.item = [](const void* list, std::size_t index) -> const void* {
    const auto all = items(*static_cast<const List*>(list));
    return index < all.size() ? &all[index] : nullptr;
  };
}

template <class Word>
void describe_either(Type& type, const NumberOr<Word>* /*tag*/) {
  using Value = NumberOr<Word>;
  type.kind = Kind::optional;
  type.spellings = type_of<Word>().spellings;
  describe_items<Value, double>(type);
  type.resize = [](void* place, std::size_t size) {
    Value& value = *static_cast<Value*>(place);
    if (size == 0) value = std::monostate{};
    if (size > 0 && !std::holds_alternative<double>(value)) value = 0.0;
  };
  type.word = [](const void* value) -> const void* {
    return std::get_if<Word>(static_cast<const Value*>(value));
  };
  type.set_word = [](void* value, std::uint8_t word) {
    *static_cast<Value*>(value) = static_cast<Word>(word);
  };
}

template <class Item>
void describe_either(Type& type, const OneOrEach<Item>* /*tag*/) {
  using List = OneOrEach<Item>;
  type.kind = Kind::list;
  describe_items<List, Item>(type);
  type.resize = [](void* list, std::size_t size) {
    List& values = *static_cast<List*>(list);
    if (const Item* one = std::get_if<0>(&values)) values = std::vector<Item>{*one};
    std::get<1>(values).resize(size);
  };
  type.is_single = [](const void* list) { return static_cast<const List*>(list)->index() == 0; };
  type.make_single = [](void* list) { *static_cast<List*>(list) = Item{}; };
}

template <class List>
void describe_list(Type& type) {
  using Item = typename List::value_type;
  constexpr bool optional = std::is_same_v<List, std::optional<Item>>;
  type.kind = optional ? Kind::optional : Kind::list;
  describe_items<List, Item>(type);
  type.resize = []([[maybe_unused]] void* list, [[maybe_unused]] std::size_t size) {
    if constexpr (optional) {
      List& value = *static_cast<List*>(list);
      // An item that is there stays put, since a batch may hold pointers into its lists.
      if (size == 0) value.reset();
      if (size > 0 && !value) value = Item{};
    } else if constexpr (std::is_same_v<List, std::vector<Item>>) {
      static_cast<List*>(list)->resize(size);
    }
  };
}

template <class Value>
Type make_type() {
  Type type;
  if constexpr (std::is_same_v<Value, double>) {
    type.kind = Kind::number;
  } else if constexpr (std::is_same_v<Value, std::int64_t>) {
    type.kind = Kind::integer;
  } else if constexpr (std::is_same_v<Value, bool>) {
    type.kind = Kind::flag;
  } else if constexpr (std::is_same_v<Value, std::string>) {
    type.kind = Kind::text;
  } else if constexpr (std::is_enum_v<Value>) {
    type.kind = Kind::choice;
    Spellings<Value> spellings(type.spellings);
    describe(spellings);
  } else if constexpr (requires { typename Value::value_type; }) {
    describe_list<Value>(type);
  } else if constexpr (requires(Value value) { value.valueless_by_exception(); }) {
    describe_either(type, static_cast<const Value*>(nullptr));
  } else {
    type.kind = Kind::record;
    Table<Value> table(type.keys);
    describe(table);
  }
  return type;
}

}  // namespace detail

template <class Value>
const Type& type_of() {
  static const Type type = detail::make_type<Value>();
  return type;
}

}  // namespace ductilis::schema
