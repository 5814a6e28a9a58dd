#pragma once

/// Holds a case to the ranges and lengths of its key tables. Rules across keys are the subjects'.

#include <cstddef>
#include <span>
#include <vector>

#include "schema/checks.hpp"
#include "schema/path.hpp"
#include "schema/table.hpp"

namespace ductilis::schema {

/// Throws InputError for the first key out of range. `parent` is the record's own key, if it has
/// one. A record that passes builds no text.
void check_ranges(const Type& type, const void* record, const Key& parent = {});

template <class Record>
void check_ranges(const Record& record, const Key& parent = {}) {
  check_ranges(type_of<Record>(), &record, parent);
}

/// Says that some records are alike and stay as they are, but for the numbers at `paths`, as in a
/// batch. While it lives, `check_ranges` on this thread looks at only those numbers, once one of
/// the records has passed whole.
class VariedNumbers {
 public:
  VariedNumbers(std::vector<void*> records, std::span<const Path> paths);
  VariedNumbers(const VariedNumbers&) = delete;
  VariedNumbers& operator=(const VariedNumbers&) = delete;
  ~VariedNumbers();

  [[nodiscard]] bool passes(const Type& type, const void* record);

 private:
  std::vector<void*> records_;
  std::span<const Path> paths_;
  std::vector<const void*> places_;  ///< Of each path in each record.
  std::size_t latest_ = 0;           ///< Records come in turn, so a search starts at the last one.
  bool rest_passes_ = false;
};

}  // namespace ductilis::schema
