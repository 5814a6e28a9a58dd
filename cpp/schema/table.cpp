#include "schema/table.hpp"

namespace ductilis::schema {

Member& detail::add_member(Type& record, const char* name, const Type& type, std::size_t offset,
                           const char* unit, const char* help) {
  Member& key = record.keys.emplace_back();
  key.name = name;
  key.type = &type;
  key.offset = offset;
  key.unit = unit;
  key.help = help;
  return key;
}

void describe(Table<Warning>& key) {
  key.table("_cases.Notice", "A warning about a result.");
  key("code", &Warning::code, "", "Names its kind, and is the same for every case.");
  key("message", &Warning::message, "", "What happened, and what to do about it.");
}

}  // namespace ductilis::schema
