/// The analyses, and their key tables laid flat, as C lists them.

#include <algorithm>
#include <deque>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "analyses/list.hpp"
#include "c_api/boundary.hpp"
#include "c_api/entries.hpp"

namespace ductilis::c_api {
namespace {

int kind_for_c(schema::Kind kind) {
  switch (kind) {
    case schema::Kind::number:
      return DUCTILIS_KIND_NUMBER;
    case schema::Kind::integer:
      return DUCTILIS_KIND_INTEGER;
    case schema::Kind::flag:
      return DUCTILIS_KIND_FLAG;
    case schema::Kind::choice:
      return DUCTILIS_KIND_CHOICE;
    case schema::Kind::text:
      return DUCTILIS_KIND_TEXT;
    case schema::Kind::record:
      return DUCTILIS_KIND_TABLE;
    default:
      return DUCTILIS_KIND_LIST;
  }
}

/// Every key under one table, each before those that it holds. It owns the texts.
class KeyList {
 public:
  KeyList(const schema::Type& root, bool is_case) : is_case_(is_case) {
    add_keys(root, root.defaults, "");
  }

  [[nodiscard]] const ductilis_key& at(std::size_t index) const {
    if (index < keys_.size()) return keys_[index];
    throw NoValue("index", "= " + std::to_string(index) + " is past the end: there are " +
                               std::to_string(keys_.size()) + " keys, counted from 0");
  }

 private:
  const char* kept(std::string_view text) { return texts_.emplace_back(text).c_str(); }

  void add_keys(const schema::Type& record, const void* defaults, const std::string& stem) {
    for (const schema::Member& line : record.keys) {
      add(line, *line.type, line.in(defaults), stem + std::string(line.name));
    }
  }

  /// `fallback` is the value of a key that is left out, and null if it then has none.
  void add(const schema::Member& line, const schema::Type& declared, const void* fallback,
           const std::string& path) {
    const bool is_optional = declared.kind == schema::Kind::optional;
    const schema::Type& type = is_optional ? *declared.item_type : declared;
    if (is_optional && fallback != nullptr) fallback = declared.item(fallback, 0);

    ductilis_key key{};
    key.path = kept(path);
    key.kind = kind_for_c(type.kind);
    key.unit = kept(line.unit);
    key.help = kept(line.help);
    key.required = is_case_ && line.is_required ? 1 : 0;
    key.optional = is_optional ? 1 : 0;
    key.one_for_all = type.is_single != nullptr ? 1 : 0;
    key.least = line.least;
    key.most = line.most;
    if (type.kind == schema::Kind::list) {
      key.most_items = type.fixed_length > 0 ? type.fixed_length : line.most_items;
    }
    std::vector<const char*>& choices = choices_.emplace_back();
    for (const std::string_view word :
         declared.spellings.empty() ? type.spellings : declared.spellings) {
      choices.push_back(kept(word));
    }
    key.choice_count = choices.size();
    key.choices = choices.data();
    describe_default(key, line, type, is_case_ && !line.is_required ? fallback : nullptr);
    keys_.push_back(key);

    if (type.kind == schema::Kind::record) {
      add_keys(type, fallback != nullptr ? fallback : type.defaults, path + '.');
    } else if (type.kind == schema::Kind::list) {
      add_items(line, type, fallback, path + '.');
    }
  }

  void describe_default(ductilis_key& key, const schema::Member& line, const schema::Type& type,
                        const void* fallback) {
    key.default_value = line.filled_value.value_or(std::numeric_limits<double>::quiet_NaN());
    key.default_text = kept(line.if_absent);
    if (fallback == nullptr || key.kind == DUCTILIS_KIND_TABLE || key.kind == DUCTILIS_KIND_TEXT) {
      return;
    }
    key.default_value = key.kind == DUCTILIS_KIND_LIST ? static_cast<double>(type.size(fallback))
                                                       : number_in(type, fallback);
    if (key.kind == DUCTILIS_KIND_CHOICE) {
      key.default_text = key.choices[static_cast<std::size_t>(key.default_value)];
    }
  }

  /// The first item stands for all, unless the others have a default or a unit of their own.
  void add_items(const schema::Member& line, const schema::Type& list, const void* fallback,
                 const std::string& stem) {
    const std::size_t defaults = fallback != nullptr ? list.size(fallback) : 0;
    schema::Member item = line;
    item.is_required = list.fixed_length > 0;
    item.most_items = schema::Member().most_items;
    item.if_absent = {};
    for (std::size_t i = 0; i < std::max({defaults, list.fixed_length, std::size_t{1}}); ++i) {
      if (i == 1 && list.fixed_length > 0 && !line.second_unit.empty())
        item.unit = line.second_unit;
      add(item, *list.item_type, i < defaults ? list.item(fallback, i) : nullptr,
          stem + std::to_string(i));
    }
  }

  bool is_case_;
  std::vector<ductilis_key> keys_;
  // Deques, since the keys point into their items.
  std::deque<std::string> texts_;
  std::deque<std::vector<const char*>> choices_;
};

const KeyList& key_list(const char* name, bool of_case) {
  static const std::deque<KeyList> lists = [] {
    std::deque<KeyList> made;
    for (const batch::Analysis* analysis : analyses::all()) {
      made.emplace_back(analysis->case_type(), true);
      made.emplace_back(analysis->result_type(), false);
    }
    return made;
  }();
  const auto all = analyses::all();
  const auto place = std::ranges::find(all, &analyses::named(required("analysis", name)));
  return lists[2 * (place - all.begin()) + (of_case ? 0 : 1)];
}

}  // namespace
}  // namespace ductilis::c_api

namespace c_api = ductilis::c_api;

const char* ductilis_analysis_name(size_t index) {
  const auto all = ductilis::analyses::all();
  return index < all.size() ? all[index]->name() : nullptr;
}

ductilis_status ductilis_case_key(const char* analysis, size_t index, ductilis_key* key,
                                  char* message) {
  return c_api::guarded(
      message, [&] { c_api::write_struct("key", c_api::key_list(analysis, true).at(index), key); });
}

ductilis_status ductilis_result_key(const char* analysis, size_t index, ductilis_key* key,
                                    char* message) {
  return c_api::guarded(message, [&] {
    c_api::write_struct("key", c_api::key_list(analysis, false).at(index), key);
  });
}
