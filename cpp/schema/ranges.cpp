#include "schema/ranges.hpp"

#include <string>
#include <utility>

#include "schema/lengths.hpp"

namespace ductilis::schema {
namespace {

bool is_within(double value, double least, double most) { return value >= least && value <= most; }

double number_at(Kind kind, const void* value) {
  return kind == Kind::number ? *static_cast<const double*>(value)
                              : static_cast<double>(*static_cast<const std::int64_t*>(value));
}

bool holds_numbers(const Type& type) {
  return type.item_type != nullptr
             ? holds_numbers(*type.item_type)
             : type.kind == Kind::number || type.kind == Kind::integer || type.kind == Kind::record;
}

bool value_passes(const Member& key, const Type& type, const void* value);

bool record_passes(const Type& type, const void* record) {
  const auto* bytes = static_cast<const std::byte*>(record);
  bool passes = true;
  for (const Bounds& each : type.numbers) {
    const double value = *reinterpret_cast<const double*>(bytes + each.offset);
    passes &= is_within(value, each.least, each.most);
  }
  for (const Bounds& each : type.optional_numbers) {
    const auto& value = *reinterpret_cast<const std::optional<double>*>(bytes + each.offset);
    if (value) passes &= is_within(*value, each.least, each.most);
  }
  for (const Member& key : type.other_ranges)
    passes &= value_passes(key, *key.type, key.in(record));
  return passes;
}

bool value_passes(const Member& key, const Type& type, const void* value) {
  if (type.kind == Kind::record) return record_passes(type, value);
  if (type.item_type == nullptr) return is_within(number_at(type.kind, value), key.least, key.most);
  const std::size_t count = type.size(value);
  if (count > key.most_items) return false;
  for (std::size_t i = 0; i < count; ++i) {
    if (!value_passes(key, *type.item_type, type.item(value, i))) return false;
  }
  return true;
}

/// The slow way round, which knows the path.
void refuse_first(const Member& key, const Type& type, const void* value, const std::string& path) {
  if (!holds_numbers(type) || value_passes(key, type, value)) return;
  const Key here = top_level(path.c_str());
  const std::string stem = path.empty() ? "" : path + ".";
  if (type.kind == Kind::record) {
    for (const Member& inner : type.keys) {
      refuse_first(inner, *inner.type, inner.in(value), stem + std::string(inner.name));
    }
  } else if (type.item_type != nullptr) {
    check_length(here, type.size(value), key.most_items);
    const bool is_indexed =
        type.kind == Kind::list && (type.is_single == nullptr || !type.is_single(value));
    for (std::size_t i = 0; i < type.size(value); ++i) {
      refuse_first(key, *type.item_type, type.item(value, i),
                   is_indexed ? stem + std::to_string(i) : path);
    }
  } else {
    const double number = number_at(type.kind, value);
    refuse_range(here, number, key.is_positive && number <= 0 ? kTiny : key.least, key.most);
  }
}

thread_local VariedNumbers* varied_numbers = nullptr;

}  // namespace

VariedNumbers::VariedNumbers(std::vector<void*> records, std::span<const Path> paths)
    : records_(std::move(records)), paths_(paths) {
  for (void* record : records_) {
    for (const Path& path : paths) places_.push_back(path.claim(record));
  }
  varied_numbers = paths.empty() ? nullptr : this;
}

VariedNumbers::~VariedNumbers() { varied_numbers = nullptr; }

bool VariedNumbers::passes(const Type& type, const void* record) {
  if (&type != &paths_[0].root()) return record_passes(type, record);
  for (std::size_t left = records_.size(); records_[latest_] != record;) {
    if (--left == 0) return record_passes(type, record);
    if (++latest_ == records_.size()) latest_ = 0;
  }
  if (!rest_passes_) return rest_passes_ = record_passes(type, record);
  const void* const* place = &places_[latest_ * paths_.size()];
  return std::ranges::all_of(paths_, [&](const Path& path) {
    return is_within(number_at(path.kind(), *place++), path.key().least, path.key().most);
  });
}

void detail::gather_ranges(Type& record) {
  for (const Member& key : record.keys) {
    const Type& type = *key.type;
    const auto take = [&](auto& all, const auto& inner) {
      for (auto each : inner) {
        each.offset += key.offset;
        all.push_back(each);
      }
    };
    if (type.kind == Kind::record) {
      take(record.numbers, type.numbers);
      take(record.optional_numbers, type.optional_numbers);
      take(record.other_ranges, type.other_ranges);
    } else if (type.kind == Kind::number) {
      record.numbers.push_back({key.offset, key.least, key.most});
    } else if (type.is_optional_number) {
      record.optional_numbers.push_back({key.offset, key.least, key.most});
    } else if (holds_numbers(type)) {
      record.other_ranges.push_back(key);
    }
  }
}

void check_ranges(const Type& type, const void* record, const Key& parent) {
  VariedNumbers* const varied = varied_numbers;
  if (varied != nullptr ? varied->passes(type, record) : record_passes(type, record)) return;
  refuse_first({}, type, record, parent.parent != nullptr ? parent.path() : "");
}

}  // namespace ductilis::schema
