#pragma once

/// Warnings of keys that a case gives, and that its model, method or shape never reads.

#include <initializer_list>
#include <string_view>
#include <vector>

#include "ductilis/status.hpp"
#include "schema/checks.hpp"

namespace ductilis::schema {

/// Adds `unused-key` warnings: "<path> is not used: <why>". A key that is used costs one branch.
///
/// A key with a default counts as given if it has another value. A limit that is checked and not
/// reached counts as used.
class UnusedKeys {
 public:
  explicit UnusedKeys(std::vector<Warning>& warnings) : warnings_(&warnings) {}

  /// For the keys inside a table. It refers to this object, which must outlive it.
  [[nodiscard]] UnusedKeys in(const Key& table) const { return {this, table}; }
  [[nodiscard]] UnusedKeys in(const char* table) const { return in(top_level(table)); }

  /// `key` is a name or a `Key`, and `given` a flag or an optional. `why` is in parts, which are
  /// joined only for a warning.
  template <class Name, class Given, class... Parts>
  [[gnu::always_inline]] void operator()(const Name& key, const Given& given, Parts... why) const {
    if (static_cast<bool>(given)) [[unlikely]] {
      add(key, {why...});
    }
  }

 private:
  UnusedKeys(const UnusedKeys* outer, const Key& table)
      : warnings_(outer->warnings_), outer_(outer), table_(table) {}

  using Why = std::initializer_list<std::string_view>;
  void add(std::string_view key, Why why) const;
  void add(const Key& key, Why why) const;

  std::vector<Warning>* warnings_;
  const UnusedKeys* outer_ = nullptr;
  Key table_;
};

}  // namespace ductilis::schema
