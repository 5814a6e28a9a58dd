#pragma once

#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "c_api/entries.hpp"

namespace ductilis::c_api {

/// The paths that a program has set in a case. A struct cannot tell a zero that was given from one
/// that was not.
class GivenKeys {
 public:
  GivenKeys() = default;
  GivenKeys(const GivenKeys& other) : paths_(other.paths_) {}
  GivenKeys& operator=(const GivenKeys&) = delete;

  /// Calls `change`, and notes `path` unless that throws.
  template <class Change>
  void add(const std::string& path, const Change& change) {
    const auto [place, is_new] = paths_.insert(path);
    if (is_new) missing_.reset();
    try {
      change();
    } catch (...) {
      if (is_new) paths_.erase(place);
      throw;
    }
  }

  void forget_below(const std::string& path);

  /// The required keys of `root` that were never set. Threads may ask at once.
  [[nodiscard]] const std::vector<std::string>& missing(Entry root) const;

 private:
  [[nodiscard]] bool has(const std::string& path) const;
  void find_missing(Entry entry, const std::string& path, bool is_needed,
                    std::vector<std::string>& found) const;

  std::set<std::string> paths_;
  // Kept, since a loop that sets the same keys and solves again should not pay for the search.
  mutable std::mutex mutex_;
  mutable std::optional<std::vector<std::string>> missing_;
};

}  // namespace ductilis::c_api
