#include "schema/unused_keys.hpp"

#include <string>
#include <utility>

namespace ductilis::schema {

void UnusedKeys::add(const Key& key, Why why) const { add(key.path(), why); }

void UnusedKeys::add(std::string_view key, Why why) const {
  constexpr std::size_t kUsualLength = 160;
  std::string message;
  message.reserve(kUsualLength);
  for (const UnusedKeys* table = this; table->outer_ != nullptr; table = table->outer_) {
    message.insert(0, table->table_.path() + ".");
  }
  message.append(key).append(" is not used: ");
  for (const std::string_view part : why) message += part;
  warnings_->push_back({"unused-key", std::move(message)});
}

}  // namespace ductilis::schema
