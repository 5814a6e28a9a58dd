#pragma once

/// Single values of a case or a result, by their paths. Each function throws InputError.

#include <cstddef>
#include <string>

#include "schema/table.hpp"

namespace ductilis::c_api {

struct Entry {
  const schema::Type* type;
  void* value;
};

// These add the tables and list items on the way, and change nothing if they throw.
void set_number(Entry root, const std::string& path, double number);
void set_word(Entry root, const std::string& path, const char* word);
void add_table(Entry root, const std::string& path);

/// Empties an optional key, an optional table or a list.
void unset(Entry root, const std::string& path);

/// Throws unless the optional tables on the way to `path` are there.
void require_tables(Entry root, const std::string& path);

/// A number, a whole number, a flag, or the index of a choice.
[[nodiscard]] double number_in(const schema::Type& type, const void* value);

// These change nothing, and throw NoValue for a key that is empty.
[[nodiscard]] double number_at(Entry root, const std::string& path);
[[nodiscard]] const char* text_at(Entry root, const std::string& path);
[[nodiscard]] std::size_t length_at(Entry root, const std::string& path);

}  // namespace ductilis::c_api
