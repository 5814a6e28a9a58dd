#include "schema/path.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "schema/suggest.hpp"

namespace ductilis::schema {
namespace {

std::string suggest_key(std::string_view word, const Type& record) {
  std::vector<std::string_view> names(record.keys.size());
  std::ranges::transform(record.keys, names.begin(), &Member::name);
  return suggest(word, names);
}

/// One word of a path, with what an error about it needs.
struct Word {
  const std::string& path;
  std::size_t start;
  std::string text;

  [[nodiscard]] std::string parent() const { return path.substr(0, start - 1); }
};

const Member& key_named(const Word& word, const Type& type) {
  if (type.kind != Kind::record) {
    throw InputError(word.path, "goes on past " + word.parent() + ", which is a single value");
  }
  const Member* key = type.find(word.text);
  if (key == nullptr) {
    throw InputError(word.path,
                     "has an unknown key '" + word.text + "'; " + suggest_key(word.text, type));
  }
  return *key;
}

/// `list` is null where its length is not known before the solve.
std::size_t index_named(const Word& word, const Type& type, const void* list) {
  std::size_t index = 0;
  std::from_chars(word.text.data(), word.text.data() + word.text.size(), index);
  // Only one spelling of an index is allowed, so that different paths are different numbers.
  if (std::to_string(index) != word.text) {
    throw InputError(word.path, "needs an index (0, 1, ...) after " + word.parent());
  }
  if (list != nullptr && index >= type.size(list)) {
    throw InputError(word.path, "is past the end of " + word.parent() + ", whose length is " +
                                    std::to_string(type.size(list)) + " (indices start at 0)");
  }
  return index;
}

void require_end(const std::string& path, const Type& type, Path::To to) {
  if (type.kind == Kind::list) {
    throw InputError(path, "is a list; add an index, as in " + path + ".0");
  }
  if (type.kind == Kind::record) {
    throw InputError(path, "needs one more key; " + suggest_key("", type));
  }
  if (to == Path::To::number_or_choice && type.kind != Kind::text) return;
  if (type.kind != Kind::number && type.kind != Kind::integer) {
    throw InputError(path, "is not a number");
  }
}

}  // namespace

Path::Path(const Type& root, const void* sample, std::string text, To to) : text_(std::move(text)) {
  const Type* type = &root;
  const auto hop = [&](std::size_t index) {
    hops_.push_back({std::exchange(offset_, 0), type, index});
    if (sample != nullptr) sample = type->item(sample, index);
    type = type->item_type;
  };
  for (std::size_t start = 0; start <= text_.size();) {
    const std::size_t end = std::min(text_.find('.', start), text_.size());
    const Word word{text_, start, text_.substr(start, end - start)};
    if (type->kind == Kind::list) {
      hop(index_named(word, *type, sample));
    } else {
      const Member& key = key_named(word, *type);
      keys_.append(key.name).push_back('.');
      key_ = &key;
      root_ = &root;
      offset_ += key.offset;
      type = key.type;
      sample = sample == nullptr || key.is_open_ended ? nullptr : key.in(sample);
    }
    if (type->kind == Kind::optional) hop(0);
    if (type->is_single != nullptr && (sample == nullptr || type->is_single(sample))) hop(0);
    start = end + 1;
  }
  require_end(text_, *type, to);
  kind_ = type->kind;
}

bool Path::is_under(std::string_view keys) const {
  return keys_.starts_with(std::string(keys) + '.');
}

void* Path::claim(void* root) const {
  auto* place = static_cast<std::byte*>(root);
  for (const Hop& hop : hops_) {
    void* list = place + hop.offset;
    if (hop.list->kind == Kind::optional) hop.list->resize(list, 1);
    place = static_cast<std::byte*>(hop.list->mutable_item(list, hop.index));
    if (place == nullptr) throw InputError(text_, "is not in the case");
  }
  return place + offset_;
}

}  // namespace ductilis::schema
