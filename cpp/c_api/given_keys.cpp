#include "c_api/given_keys.hpp"

#include <utility>

namespace ductilis::c_api {

void GivenKeys::forget_below(const std::string& path) {
  std::erase_if(paths_, [&](const std::string& each) {
    return each.starts_with(path) && each[path.size()] == '.';
  });
  missing_.reset();
}

const std::vector<std::string>& GivenKeys::missing(Entry root) const {
  const std::scoped_lock lock(mutex_);
  if (!missing_) {
    std::vector<std::string> found;
    find_missing(root, "", true, found);
    missing_ = std::move(found);
  }
  return *missing_;
}

/// Whether `path`, or any path below it, was set.
bool GivenKeys::has(const std::string& path) const {
  const std::string stem = path + '.';
  const auto below = paths_.lower_bound(stem);
  return paths_.contains(path) || (below != paths_.end() && below->starts_with(stem));
}

void GivenKeys::find_missing(Entry entry, const std::string& path, bool is_needed,
                             std::vector<std::string>& found) const {
  const schema::Type& type = *entry.type;
  const bool is_given = has(path);
  if (!is_given && !is_needed) return;

  // C has no need to name a table or a pair by itself, so one is missing only if a part is.
  const std::string stem = path.empty() ? path : path + '.';
  if (type.kind == schema::Kind::record) {
    for (const schema::Member& key : type.keys) {
      find_missing({key.type, key.in(entry.value)}, stem + std::string(key.name), key.is_required,
                   found);
    }
  } else if (!is_given && type.fixed_length == 0) {
    found.push_back(path);
  } else if (type.item_type != nullptr) {
    for (std::size_t i = 0; i < type.size(entry.value); ++i) {
      find_missing({type.item_type, type.mutable_item(entry.value, i)},
                   type.kind == schema::Kind::list ? stem + std::to_string(i) : path,
                   type.fixed_length > 0, found);
    }
  }
}

}  // namespace ductilis::c_api
