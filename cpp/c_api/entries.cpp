#include "c_api/entries.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "c_api/boundary.hpp"
#include "schema/checks.hpp"
#include "schema/suggest.hpp"

namespace ductilis::c_api {
namespace {

using schema::Kind;

std::string advice(std::string_view word, const schema::Type& record) {
  std::vector<std::string_view> names(record.keys.size());
  std::ranges::transform(record.keys, names.begin(), &schema::Member::name);
  return schema::suggest(word, names);
}

/// Follows a path. One that may add items takes them away again, unless told to keep them.
class Walk {
 public:
  Walk(const std::string& path, bool may_add) : path_(path), may_add_(may_add) {}
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;
  ~Walk() {
    if (grown_) grown_->type->resize(grown_->value, length_before_);
  }

  void keep() { grown_.reset(); }

  /// Unless `opens_last`, an optional at the path's end is given as it is.
  [[nodiscard]] Entry from(Entry entry, bool opens_last = true) {
    for (std::size_t start = 0; start <= path_.size();) {
      const std::size_t end = std::min(path_.find('.', start), path_.size());
      const std::string_view word = std::string_view(path_).substr(start, end - start);
      const std::string_view parent = std::string_view(path_).substr(0, start - 1);
      entry = entry.type->kind == Kind::list ? item(entry, word, parent) : key(entry, word, parent);
      const bool opens = opens_last || end < path_.size();
      if (opens && entry.type->kind == Kind::optional) entry = filled(entry);
      start = end + 1;
    }
    return entry;
  }

  /// `wanted` completes "is not ...".
  [[noreturn]] void refuse(const Entry& found, const char* wanted) const {
    if (found.type->kind == Kind::record) {
      throw InputError(path_, "needs one more key; " + advice("", *found.type));
    }
    if (found.type->kind == Kind::list) {
      throw InputError(path_, "is a list; add an index, as in " + path_ + ".0");
    }
    throw InputError(path_, std::string("is not ") + wanted);
  }

 private:
  [[nodiscard]] Entry key(Entry record, std::string_view word, std::string_view parent) const {
    if (record.type->kind != Kind::record) {
      throw InputError(path_, "goes on past " + std::string(parent) + ", which is a single value");
    }
    const schema::Member* member = record.type->find(word);
    if (member == nullptr) {
      throw InputError(
          path_, "has an unknown key '" + std::string(word) + "'; " + advice(word, *record.type));
    }
    return {member->type, member->in(record.value)};
  }

  [[nodiscard]] Entry item(Entry list, std::string_view word, std::string_view parent) {
    std::size_t index = 0;
    std::from_chars(word.data(), word.data() + word.size(), index);
    if (std::to_string(index) != word) {
      throw InputError(path_, "needs an index (0, 1, ...) after " + std::string(parent));
    }
    const std::size_t length = list.type->size(list.value);
    if (may_add_ && index == length) grow(list, length);
    // An index makes one value for all into a list.
    if (may_add_ && index < length && list.type->is_single != nullptr)
      list.type->resize(list.value, length);
    void* value = list.type->mutable_item(list.value, index);
    if (value == nullptr) {
      throw InputError(path_, "is past the end of " + std::string(parent) + ", whose length is " +
                                  std::to_string(length) + " (indices start at 0)");
    }
    return {list.type->item_type, value};
  }

  [[nodiscard]] Entry filled(Entry optional) {
    if (optional.type->size(optional.value) == 0) {
      if (!may_add_) throw NoValue(path_, "has no value for this case");
      grow(optional, 0);
    }
    return {optional.type->item_type, optional.type->mutable_item(optional.value, 0)};
  }

  void grow(Entry list, std::size_t length) {
    list.type->resize(list.value, length + 1);
    // Whatever grows later lies inside the item added first.
    if (grown_) return;
    grown_ = list;
    length_before_ = length;
  }

  const std::string& path_;
  bool may_add_;
  std::optional<Entry> grown_;
  std::size_t length_before_ = 0;
};

}  // namespace

void set_number(Entry root, const std::string& path, double number) {
  Walk walk(path, true);
  Entry entry = walk.from(root);
  const schema::Key key = schema::top_level(path.c_str());
  const schema::Type& held =
      entry.type->is_single != nullptr ? *entry.type->item_type : *entry.type;
  if (held.kind == Kind::integer && (!(std::abs(number) < 1e18) || number != std::trunc(number))) {
    schema::refuse(key, number, "must be a whole number");
  }
  if (entry.type->make_single != nullptr) {  // With no index, it is one value for all.
    entry.type->make_single(entry.value);
    entry = {&held, entry.type->mutable_item(entry.value, 0)};
  }
  if (entry.type->kind == Kind::number) {
    *static_cast<double*>(entry.value) = number;
  } else if (entry.type->kind == Kind::integer) {
    *static_cast<std::int64_t*>(entry.value) = static_cast<std::int64_t>(number);
  } else if (entry.type->kind == Kind::flag) {
    if (number != 0 && number != 1) schema::refuse(key, number, "must be 0 or 1");
    *static_cast<bool*>(entry.value) = number == 1;
  } else {
    walk.refuse(entry, "a number; set it as text");
  }
  walk.keep();
}

void set_word(Entry root, const std::string& path, const char* word) {
  Walk walk(path, true);
  const Entry entry = walk.from(root);
  if (entry.type->kind != Kind::choice) walk.refuse(entry, "a choice; set it as a number");
  const auto& known = entry.type->spellings;
  const auto found = std::ranges::find(known, word);
  if (found == known.end()) {
    throw InputError(path,
                     std::string("= \"") + word + "\" is unknown; " + schema::suggest(word, known));
  }
  *static_cast<std::uint8_t*>(entry.value) = static_cast<std::uint8_t>(found - known.begin());
  walk.keep();
}

void unset(Entry root, const std::string& path) {
  const Entry entry = Walk(path, false).from(root, false);
  if (entry.type->resize != nullptr) entry.type->resize(entry.value, 0);
  if (entry.type->resize == nullptr || entry.type->size(entry.value) > 0) {
    throw InputError(path, "always has a value; set it to another");
  }
}

double number_at(Entry root, const std::string& path) {
  Walk walk(path, false);
  const Entry entry = walk.from(root);
  if (entry.type->kind == Kind::number) return *static_cast<const double*>(entry.value);
  if (entry.type->kind == Kind::flag) return *static_cast<const bool*>(entry.value) ? 1 : 0;
  if (entry.type->kind != Kind::integer) walk.refuse(entry, "a number; get it as text");
  return static_cast<double>(*static_cast<const std::int64_t*>(entry.value));
}

const char* text_at(Entry root, const std::string& path) {
  Walk walk(path, false);
  const Entry entry = walk.from(root);
  if (entry.type->kind == Kind::text) return static_cast<const std::string*>(entry.value)->c_str();
  if (entry.type->kind != Kind::choice) walk.refuse(entry, "text; get it as a number");
  // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): spellings are string literals.
  return entry.type->spellings.at(*static_cast<const std::uint8_t*>(entry.value)).data();
}

std::size_t length_at(Entry root, const std::string& path) {
  const Entry entry = Walk(path, false).from(root);
  if (entry.type->kind != Kind::list) throw InputError(path, "is not a list");
  return entry.type->size(entry.value);
}

}  // namespace ductilis::c_api
