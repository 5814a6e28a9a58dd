#pragma once

#include <span>
#include <string>
#include <string_view>

namespace ductilis::schema {

/// Advice for someone who wrote `word`: the one of `known` that it misspells, shortens or is
/// another name for, or else all of them.
[[nodiscard]] std::string suggest(std::string_view word, std::span<const std::string_view> known);

}  // namespace ductilis::schema
