#pragma once

/// Key tables: the one description of each key of a case or a result.
///
/// A struct joins by a function `describe(schema::Table<Struct>&)` in its own namespace, and an
/// enum by `describe(schema::Spellings<Enum>&)`. `type_of` turns these into a tree of `Type`s, so
/// that the code which reads, writes, checks and searches structs is compiled once for all
/// analyses. `scripts/generate` writes the Python classes and the manual's tables from that tree.
///
/// Two kinds of member take either of two forms, and are listed like any other:
///
/// | C++ | Python annotation | batch path |
/// |---|---|---|
/// | `NumberOr<Enum>` | `float | Literal["fixed", "pinned"] | None` | sets the number |
/// | `OneOrEach<double>` | `Length | tuple[Length, ...]` | has an index if the case has a list |

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "ductilis/either.hpp"
#include "ductilis/status.hpp"
#include "schema/checks.hpp"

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

/// One line of a table. A key's default is that of the struct's member.
struct Member {
  std::string_view name;
  const Type* type = nullptr;
  std::size_t offset = 0;
  std::string_view unit;  ///< Empty for a pure number.
  std::string_view help;

  // Of a case's key. The range holds for each number of a list too.
  bool is_required = false;
  bool is_positive = false;
  double least = -kHuge;
  double most = kHuge;
  std::size_t most_items = std::numeric_limits<std::size_t>::max();
  std::string_view if_absent;
  std::optional<double> filled_value;
  std::string_view second_unit;

  // Of a result's field.
  bool is_open_ended = false;
  bool is_array = false;
  bool is_added = false;
  std::string_view heading;

  Member& required() { return set(is_required, true); }
  /// Greater than zero. It may be followed by a narrower `range`.
  Member& positive() { return set(is_positive, true).set(least, std::max(least, kTiny)); }
  Member& range(double low, double high) { return set(least, low).set(most, high); }
  Member& at_least(double low) { return set(least, low); }
  /// The most items of a list.
  Member& longest(std::size_t count) { return set(most_items, count); }
  /// What stands for an optional key that is left out, in words: "no limit".
  Member& otherwise(std::string_view words) { return set(if_absent, words); }
  /// An optional number that case files and Python fill in with `value`, as the solver would.
  Member& filled(double value) { return set(filled_value, value); }
  /// For pairs of numbers whose second has another unit than the first.
  Member& then_in(std::string_view other) { return set(second_unit, other); }

  /// A list whose length only the solve finds.
  Member& open_ended() { return set(is_open_ended, true); }
  /// A list of numbers that Python gets as a NumPy array.
  Member& array() { return set(is_array, true); }
  /// A field that results stored by an earlier release lack.
  Member& added() { return set(is_added, true); }

  /// What a report calls it, where its name would mislead.
  Member& headed(std::string_view words) { return set(heading, words); }

  [[nodiscard]] void* in(void* record) const { return static_cast<std::byte*>(record) + offset; }
  [[nodiscard]] const void* in(const void* record) const {
    return static_cast<const std::byte*>(record) + offset;
  }

 private:
  template <class Field, class Value>
  Member& set(Field& field, const Value& value) {
    field = value;
    return *this;
  }
};

/// The range of the number at an offset in a record.
struct Bounds {
  std::size_t offset = 0;
  double least = 0;
  double most = 0;
};

struct Type {
  Kind kind = Kind::number;
  std::vector<Member> keys;                 ///< Of a record.
  std::vector<std::string_view> spellings;  ///< Of a choice, indexed by the enum's value.

  // Of a record; a choice may have a name too.
  std::string_view name;  ///< In Python, after its subject: "bonded.Hinge".
  std::string_view help;
  std::string_view array_name;  ///< Of the Python class with an array for each of its numbers.
  bool is_handwritten = false;  ///< Python has it in the subject's `_loads.py`.
  const Type* base = nullptr;   ///< The record whose keys it includes.
  const void* defaults = nullptr;
  std::vector<std::array<std::string_view, 2>> advice;  ///< Keys that it lacks, and what to give.

  // A record's keys again, with the records that it holds opened out, as `check_ranges` reads them.
  std::vector<Bounds> numbers;
  std::vector<Bounds> optional_numbers;
  std::vector<Member> other_ranges;

  // The rest serves lists and optionals.
  bool is_optional_number = false;  ///< Exactly std::optional<double>.
  std::size_t fixed_length = 0;     ///< Of a std::array.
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
  [[nodiscard]] const Member* find(std::string_view wanted) const {
    for (const Member& key : keys) {
      if (key.name == wanted) return &key;
    }
    return nullptr;
  }
};

// Tables are built once. Inlining them takes the compiler far longer than it could ever save.
template <class Value>
[[nodiscard, gnu::noinline, gnu::cold]] const Type& type_of();

namespace detail {

Member& add_member(Type& record, const char* name, const Type& type, std::size_t offset,
                   const char* unit, const char* help);

/// Fills `numbers`, `optional_numbers` and `other_ranges`.
void gather_ranges(Type& record);

}  // namespace detail

template <class Record>
class Table {
 public:
  explicit Table(Type& type) : type_(&type) { type.defaults = &defaults(); }

  /// Every table starts with its name and what it describes.
  Table& table(std::string_view name, std::string_view help) {
    type_->name = name;
    type_->help = help;
    return *this;
  }
  /// A state at one point, which Python also gives for many points at once. An optional number
  /// that is `required` is never absent there.
  void as_arrays(std::string_view name) { type_->array_name = name; }
  /// For a key that users expect, where the nearest one that there is would be unsafe.
  void advise(std::string_view absent, std::string_view words) {
    type_->advice.push_back({absent, words});
  }
  void handwritten() { type_->is_handwritten = true; }

  /// The member may be one of a base.
  template <class Value, class Owner>
  Member& operator()(const char* name, Value Owner::* member, const char* unit, const char* help) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(&(defaults().*member)) -
                               reinterpret_cast<std::uintptr_t>(&defaults());
    return detail::add_member(*type_, name, type_of<Value>(), offset, unit, help);
  }

  /// Lists all the keys of the record's only base, which starts where the record does.
  template <class Base>
  void include() {
    static_assert(std::is_base_of_v<Base, Record>);
    type_->base = &type_of<Base>();
    type_->keys.insert(type_->keys.end(), type_->base->keys.begin(), type_->base->keys.end());
  }

 private:
  static const Record& defaults() {
    static const Record record{};
    return record;
  }

  Type* type_;
};

template <class Enum>
class Spellings {
 public:
  explicit Spellings(Type& type) : type_(&type) {}

  /// For a choice that handwritten Python needs to name.
  void choice(std::string_view name) { type_->name = name; }

  [[gnu::noinline]] void operator()(std::string_view word, Enum value) {
    static_assert(sizeof(Enum) == 1);
    const auto index = static_cast<std::size_t>(value);
    if (type_->spellings.size() <= index) type_->spellings.resize(index + 1);
    type_->spellings[index] = word;
  }

 private:
  Type* type_;
};

void describe(Table<Warning>& key);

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
  type.is_optional_number = std::is_same_v<List, std::optional<double>>;
  if constexpr (!optional && !std::is_same_v<List, std::vector<Item>>) {
    type.fixed_length = List().size();
  }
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
    Spellings<Value> spellings(type);
    describe(spellings);
  } else if constexpr (requires { typename Value::value_type; }) {
    describe_list<Value>(type);
  } else if constexpr (requires(Value value) { value.valueless_by_exception(); }) {
    describe_either(type, static_cast<const Value*>(nullptr));
  } else {
    type.kind = Kind::record;
    Table<Value> table(type);
    describe(table);
    gather_ranges(type);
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
