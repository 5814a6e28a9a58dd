#pragma once

/// Holds a case to the ranges and lengths of its key tables. Rules across keys are the subjects'.

#include "schema/checks.hpp"
#include "schema/table.hpp"

namespace ductilis::schema {

/// Throws InputError for the first key out of range. `parent` is the record's own key, if it has
/// one. A record that passes builds no text.
void check_ranges(const Type& type, const void* record, const Key& parent = {});

template <class Record>
void check_ranges(const Record& record, const Key& parent = {}) {
  check_ranges(type_of<Record>(), &record, parent);
}

}  // namespace ductilis::schema
