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

bool is_numeric(Kind kind) {
  return kind == Kind::number || kind == Kind::integer || kind == Kind::flag;
}

/// The reverse of `number_in`.
void store_number(Entry entry, double number) {
  if (entry.type->kind == Kind::number) {
    *static_cast<double*>(entry.value) = number;
  } else if (entry.type->kind == Kind::integer) {
    *static_cast<std::int64_t*>(entry.value) = static_cast<std::int64_t>(number);
  } else {
    *static_cast<std::uint8_t*>(entry.value) = static_cast<std::uint8_t>(number);
  }
}

Entry first_item(Entry list) {
  return {list.type->item_type, list.type->mutable_item(list.value, 0)};
}

std::uint8_t index_of_word(const schema::Type& type, const std::string& path, const char* word) {
  const auto found = std::ranges::find(type.spellings, word);
  if (found == type.spellings.end()) {
    throw InputError(path, std::string("= \"") + word + "\" is unknown; " +
                               schema::suggest(word, type.spellings));
  }
  return static_cast<std::uint8_t>(found - type.spellings.begin());
}

/// Follows a path. One that may add items takes them away again, unless told to keep them.
class Walk {
 public:
  Walk(const std::string& path, bool may_add) : path_(path), may_add_(may_add) {}
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;
  ~Walk() {
    if (!grown_) return;
    if (single_before_) {
      grown_->type->make_single(grown_->value);
      store_number(first_item(*grown_), *single_before_);
    } else {
      grown_->type->resize(grown_->value, length_before_);
    }
  }

  void keep() { grown_.reset(); }

  /// Unless `opens_last`, an optional at the path's end is given as it is.
  [[nodiscard]] Entry from(Entry entry, bool opens_last = true) {
    for (std::size_t start = 0; start <= path_.size();) {
      const std::size_t end = std::min(path_.find('.', start), path_.size());
      const std::string_view word = std::string_view(path_).substr(start, end - start);
      const std::string_view parent = std::string_view(path_).substr(0, start - 1);
      entry = entry.type->kind == Kind::list ? item(entry, word, parent) : key(entry, word, parent);
      // A key that may hold a word has nothing below it, and opening it would lose the word.
      const bool opens = end < path_.size() ? entry.type->set_word == nullptr : opens_last;
      if (opens) entry = opened(entry);
      start = end + 1;
    }
    return entry;
  }

  /// What an optional holds, or any other entry as it is.
  [[nodiscard]] Entry opened(Entry entry) {
    if (entry.type->kind != Kind::optional) return entry;
    if (entry.type->size(entry.value) == 0) {
      if (!may_add_) throw NoValue(path_, "has no value for this case");
      grow(entry, 0);
    }
    return first_item(entry);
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
    const bool is_single = list.type->is_single != nullptr && list.type->is_single(list.value);
    if (may_add_ && is_single && index <= length) spread(list);
    if (may_add_ && index == length) grow(list, length);
    void* value = list.type->mutable_item(list.value, index);
    if (value == nullptr) {
      throw InputError(path_, "is past the end of " + std::string(parent) + ", whose length is " +
                                  std::to_string(length) + " (indices start at 0)");
    }
    return {list.type->item_type, value};
  }

  /// An index makes one value for all into a list.
  void spread(Entry list) {
    const double single = number_in(*list.type->item_type, first_item(list).value);
    list.type->resize(list.value, 1);
    if (grown_) return;
    grown_ = list;
    single_before_ = single;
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
  std::optional<double> single_before_;
};

}  // namespace

double number_in(const schema::Type& type, const void* value) {
  if (type.kind == Kind::number) return *static_cast<const double*>(value);
  if (type.kind != Kind::integer) return *static_cast<const std::uint8_t*>(value);
  return static_cast<double>(*static_cast<const std::int64_t*>(value));
}

void set_number(Entry root, const std::string& path, double number) {
  Walk walk(path, true);
  Entry entry = walk.from(root);
  const schema::Key key = schema::top_level(path.c_str());
  const bool is_for_all = entry.type->make_single != nullptr;  // It has no index.
  const Kind kind = is_for_all ? entry.type->item_type->kind : entry.type->kind;
  if (!is_numeric(kind)) walk.refuse(entry, "a number; set it as text");
  if (kind == Kind::integer && (!(std::abs(number) < 1e18) || number != std::trunc(number))) {
    schema::refuse(key, number, "must be a whole number");
  }
  if (kind == Kind::flag && number != 0 && number != 1)
    schema::refuse(key, number, "must be 0 or 1");
  if (is_for_all) {
    entry.type->make_single(entry.value);
    entry = first_item(entry);
  }
  store_number(entry, number);
  walk.keep();
}

void set_word(Entry root, const std::string& path, const char* word) {
  Walk walk(path, true);
  const Entry whole = walk.from(root, false);
  if (whole.type->set_word != nullptr) {
    whole.type->set_word(whole.value, index_of_word(*whole.type, path, word));
  } else if (const Entry entry = walk.opened(whole); entry.type->kind == Kind::choice) {
    store_number(entry, index_of_word(*entry.type, path, word));
  } else if (entry.type->kind == Kind::text) {
    *static_cast<std::string*>(entry.value) = word;
  } else {
    walk.refuse(entry, "a choice; set it as a number");
  }
  walk.keep();
}

void add_table(Entry root, const std::string& path) {
  Walk walk(path, true);
  const Entry entry = walk.from(root, false);
  // Opening a key that holds a word would lose the word.
  if (entry.type->set_word != nullptr || walk.opened(entry).type->kind != Kind::record) {
    throw InputError(path, "is not a table");
  }
  walk.keep();
}

void require_tables(Entry root, const std::string& path) {
  for (std::size_t end = path.find('.'); end != std::string::npos; end = path.find('.', end + 1)) {
    const std::string table = path.substr(0, end);
    const Entry entry = Walk(table, false).from(root, false);
    if (entry.type->kind == Kind::optional && entry.type->size(entry.value) == 0) {
      throw InputError(path, "needs the table " + table + " in the case");
    }
  }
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
  if (!is_numeric(entry.type->kind)) walk.refuse(entry, "a number; get it as text");
  return number_in(*entry.type, entry.value);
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
