#include "values.hpp"

#include <pybind11/stl.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "interrupt.hpp"

namespace ductilis::bindings {
namespace {

using schema::Kind;
using schema::Type;

std::string_view text_of(py::handle source) {
  py::ssize_t length = 0;
  const char* text = PyUnicode_AsUTF8AndSize(source.ptr(), &length);
  if (text == nullptr) throw py::error_already_set();
  return {text, static_cast<std::size_t>(length)};
}

/// A record's keys in Python. Making strings and growing dicts would be most of a quick solve.
struct Names {
  std::vector<py::handle> each;  ///< Interned, in the table's order.
  py::handle blank;              ///< A dict of them all, to copy.
};

const Names& names_of(const Type& type) {
  static std::unordered_map<const Type*, Names> made;  // Guarded by the GIL.
  if (const auto found = made.find(&type); found != made.end()) return found->second;
  Names names{.each = {}, .blank = py::dict().release()};
  for (const schema::Member& key : type.keys) {
    PyObject* name = py::str(key.name).release().ptr();
    PyUnicode_InternInPlace(&name);
    names.blank[py::handle(name)] = py::none();
    names.each.emplace_back(name);
  }
  return made.emplace(&type, std::move(names)).first->second;
}

std::uint8_t choice_of(const Type& type, py::handle source) {
  const auto word = text_of(source);
  const auto found = std::ranges::find(type.spellings, word);
  if (found == type.spellings.end()) throw py::type_error("unknown choice " + std::string(word));
  return static_cast<std::uint8_t>(found - type.spellings.begin());
}

void read_optional(const Type& type, py::handle source, void* target) {
  if (type.set_word != nullptr && py::isinstance<py::str>(source)) {
    type.set_word(target, choice_of(type, source));
    return;
  }
  type.resize(target, source.is_none() ? 0 : 1);
  if (!source.is_none()) read(*type.item_type, source, type.mutable_item(target, 0));
}

void read_list(const Type& type, py::handle source, void* target) {
  if (type.make_single != nullptr && !py::isinstance<py::sequence>(source)) {
    type.make_single(target);
    read(*type.item_type, source, type.mutable_item(target, 0));
    return;
  }
  const py::tuple items(py::reinterpret_borrow<py::object>(source));
  type.resize(target, items.size());
  if (type.size(target) != items.size()) throw py::type_error("a list has the wrong length");
  std::size_t index = 0;
  for (const py::handle item : items) {
    read(*type.item_type, item, type.mutable_item(target, index++));
  }
}

void read_record(const Type& type, py::handle source, void* target) {
  const auto& names = names_of(type).each;
  std::size_t next = 0;
  for (const auto& [name, value] : source.cast<py::dict>()) {
    // A Python class mostly gives its keys in the table's order.
    if (next == names.size() || !names[next].is(name)) {
      next = std::ranges::find(names, name.ptr(), [](py::handle n) { return n.ptr(); }) -
             names.begin();
    }
    const schema::Member* key = next < names.size() ? &type.keys[next] : type.find(text_of(name));
    if (key == nullptr) throw py::type_error("unknown key " + name.cast<std::string>());
    next = key - type.keys.data() + 1;
    // Most keys are plain numbers, and the general way would take most of a quick solve.
    if (key->type->kind == Kind::number && PyFloat_CheckExact(value.ptr())) {
      *static_cast<double*>(key->in(target)) = PyFloat_AS_DOUBLE(value.ptr());
    } else if (key->type->is_optional_number && value.is_none()) {
      static_cast<std::optional<double>*>(key->in(target))->reset();
    } else {
      read(*key->type, value, key->in(target));
    }
  }
}

template <class WriteNumber>
py::object write_with(const Type& type, const void* source, const WriteNumber& number) {
  switch (type.kind) {
    case Kind::number:
      return number(*static_cast<const double*>(source));
    case Kind::integer:
      return py::int_(*static_cast<const std::int64_t*>(source));
    case Kind::flag:
      return py::bool_(*static_cast<const bool*>(source));
    case Kind::choice:
      return py::str(type.spellings.at(*static_cast<const std::uint8_t*>(source)));
    case Kind::text:
      return py::str(*static_cast<const std::string*>(source));
    case Kind::optional:
      if (const void* word = type.word != nullptr ? type.word(source) : nullptr) {
        return py::str(type.spellings.at(*static_cast<const std::uint8_t*>(word)));
      }
      if (type.size(source) == 0) return py::none();
      return write_with(*type.item_type, type.item(source, 0), number);
    case Kind::list: {
      if (type.is_single != nullptr && type.is_single(source)) {
        return write_with(*type.item_type, type.item(source, 0), number);
      }
      py::tuple items(type.size(source));
      for (std::size_t i = 0; i < items.size(); ++i) {
        items[i] = write_with(*type.item_type, type.item(source, i), number);
      }
      return items;
    }
    case Kind::record:
      break;
  }
  const Names& names = names_of(type);
  auto record = py::reinterpret_steal<py::object>(PyDict_Copy(names.blank.ptr()));
  if (!record) throw py::error_already_set();
  for (std::size_t i = 0; i < type.keys.size(); ++i) {
    const schema::Member& key = type.keys[i];
    const py::object value = key.type->kind == Kind::number
                                 ? py::object(number(*static_cast<const double*>(key.in(source))))
                                 : write_with(*key.type, key.in(source), number);
    if (value.is_none()) continue;
    if (PyDict_SetItem(record.ptr(), names.each[i].ptr(), value.ptr()) != 0) {
      throw py::error_already_set();
    }
  }
  return record;
}

/// Visits the numbers in the order in which `write_with` does.
template <class Visit>
void for_each_number(const Type& type, const void* source, const Visit& visit) {
  if (type.kind == Kind::number) visit(*static_cast<const double*>(source));
  for (const schema::Member& key : type.keys) for_each_number(*key.type, key.in(source), visit);
  if (type.item_type == nullptr) return;
  for (std::size_t i = 0; i < type.size(source); ++i) {
    for_each_number(*type.item_type, type.item(source, i), visit);
  }
}

}  // namespace

void read(const Type& type, py::handle source, void* target) {
  switch (type.kind) {
    case Kind::number:
      *static_cast<double*>(target) = source.cast<double>();
      break;
    case Kind::integer:
      *static_cast<std::int64_t*>(target) = source.cast<std::int64_t>();
      break;
    case Kind::flag:
      *static_cast<bool*>(target) = source.cast<bool>();
      break;
    case Kind::choice:
      *static_cast<std::uint8_t*>(target) = choice_of(type, source);
      break;
    case Kind::text:
      *static_cast<std::string*>(target) = source.cast<std::string>();
      break;
    case Kind::optional:
      read_optional(type, source, target);
      break;
    case Kind::list:
      read_list(type, source, target);
      break;
    case Kind::record:
      read_record(type, source, target);
      break;
  }
}

py::object write(const Type& type, const void* source) {
  return write_with(type, source, [](double value) { return py::float_(value); });
}

Keys outline(const Type& type) {
  constexpr std::array kKinds{"number", "integer",  "flag", "choice",
                              "text",   "optional", "list", "record"};
  py::dict entry;
  entry["kind"] = kKinds.at(static_cast<std::size_t>(type.kind));
  if (!type.spellings.empty()) entry["spellings"] = type.spellings;
  if (type.is_single != nullptr) entry["one_or_each"] = true;
  if (type.item_type != nullptr) entry["item"] = outline(*type.item_type);
  if (type.fixed_length > 0) entry["length"] = type.fixed_length;
  if (!type.name.empty()) entry["name"] = type.name;
  if (type.kind != Kind::record) return entry;

  entry["about"] = type.help;
  entry["array_name"] = type.array_name;
  entry["advice"] = type.advice;
  entry["handwritten"] = type.is_handwritten;
  if (type.base != nullptr) entry["base"] = outline(*type.base);
  const py::dict members;
  for (const schema::Member& key : type.keys) {
    const py::dict member = outline(*key.type);
    member["unit"] = key.unit;
    member["second_unit"] = key.second_unit;
    member["help"] = key.help;
    member["required"] = key.is_required;
    member["default"] = write(*key.type, key.in(type.defaults));
    member["filled"] = key.filled_value;
    member["otherwise"] = key.if_absent;
    member["array"] = key.is_array;
    member["heading"] = key.heading;
    member["added"] = key.is_added;
    if (key.least == schema::kTiny) member["above"] = 0;
    if (key.least != schema::kTiny && key.least > -schema::kHuge) member["least"] = key.least;
    if (key.most < schema::kHuge) member["most"] = key.most;
    if (key.most_items < schema::Member().most_items) member["most_items"] = key.most_items;
    members[py::str(key.name)] = member;
  }
  entry["keys"] = members;
  return entry;
}

Keys tabulate(const Type& type, const void* point, const py::array& like,
              const std::function<void(std::size_t)>& evaluate) {
  const std::vector<py::ssize_t> shape(like.shape(), like.shape() + like.ndim());
  std::vector<double*> columns;
  py::object table = write_with(type, point, [&](double /*value*/) {
    py::array_t<double> column(shape);
    columns.push_back(column.mutable_data());
    return column;
  });

  constexpr std::size_t kPointsPerSignalCheck = 4096;
  const auto count = static_cast<std::size_t>(like.size());
  for (std::size_t begin = 0; begin < count; begin += kPointsPerSignalCheck) {
    handle_signals();
    const py::gil_scoped_release unlocked;
    for (std::size_t i = begin; i < std::min(count, begin + kPointsPerSignalCheck); ++i) {
      evaluate(i);
      std::size_t column = 0;
      for_each_number(type, point, [&](double value) { columns.at(column++)[i] = value; });
    }
  }
  return table;
}

}  // namespace ductilis::bindings
