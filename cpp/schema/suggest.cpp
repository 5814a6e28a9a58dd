#include "schema/suggest.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace ductilis::schema {
namespace {

using Words = std::vector<std::string>;

/// Other names for the same thing, in lower case and without separators. A symbol that codes use
/// for several things, or for a value with another safety factor, has no place here.
constexpr auto kSynonyms = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"stirrups", "hoops"},
    {"stirrup", "hoops"},
    {"ties", "hoops"},
    {"links", "hoops"},
    {"spacing", "pitch"},
    {"diameter", "bar_diameter"},
    {"rebar", "bars"},
    {"rebars", "bars"},
    {"reinforcement", "bars"},
    {"wrap", "jacket"},
    {"glue", "adhesive"},
    {"plates", "strips"},
    {"laminates", "strips"},
    {"voids", "holes"},
    {"e", "modulus"},
    {"youngsmodulus", "modulus"},
    {"elasticmodulus", "modulus"},
    {"g", "shear_modulus"},
    {"nu", "poisson_ratio"},
    {"ei", "bending_stiffness"},
    {"ea", "axial_stiffness"},
    {"b", "width"},
    {"h", "height"},
    {"length", "clear_length"},
    {"axialload", "axial_force"},
    {"position", "at"},
    {"humidity", "relative_humidity"},
    {"rh", "relative_humidity"},
    {"plastic", "elastoplastic"},
    {"gaussian", "normal"},
});

/// In lower case, whatever separates them.
Words words_of(std::string_view name) {
  Words words(1);
  for (const char letter : name) {
    if (std::string_view("_- .").find(letter) != std::string_view::npos) {
      words.emplace_back();
    } else {
      const bool capital = letter >= 'A' && letter <= 'Z';
      words.back() += capital ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
  }
  return words;
}

std::string joined(const Words& words) {
  return std::accumulate(words.begin(), words.end(), std::string());
}

/// Letters added, dropped, replaced, or swapped with the next: the optimal string alignment.
std::size_t edits_between(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  std::vector<std::size_t> last = row;
  std::vector<std::size_t> before_last = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    before_last = std::exchange(last, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] =
          std::min({last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), last[j] + 1, row[j - 1] + 1});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], before_last[j - 2] + 1);
      }
    }
  }
  return row.back();
}

/// In a symbol such as fck or c2 each letter has a meaning, and so has the first letter of
/// "elastic" and "plastic". Another one there is no slip of the finger.
bool is_spelling_of(const std::string& written, const std::string& word) {
  if (written == word) return true;
  const std::size_t size = std::max(written.size(), word.size());
  const bool has_digits = (written + word).find_first_of("0123456789") != std::string::npos;
  if (size < 4 || has_digits || std::min(written.size(), word.size()) + 2 < size) return false;
  if (written.size() == word.size() && written.substr(1) == word.substr(1)) return false;
  return edits_between(written, word) <= (size >= 9 && written[0] == word[0] ? 2U : 1U);
}

}  // namespace

std::string suggest(std::string_view word, std::span<const std::string_view> known) {
  const Words written = words_of(word);
  const std::string letters = joined(written);
  // The lower, the surer.
  enum Match : std::uint8_t { same, synonym, misspelt, shortened, none };
  const auto match = [&](std::string_view name) {
    const Words words = words_of(name);
    if (joined(words) == letters) return same;
    if (std::ranges::count(kSynonyms,
                           std::pair<std::string_view, std::string_view>(letters, name)) > 0) {
      return synonym;
    }
    if (std::ranges::equal(written, words, is_spelling_of) ||
        std::ranges::is_permutation(written, words)) {
      return misspelt;
    }
    // A key's last word is no short form of it: "strength" is not "tensile_strength".
    const bool is_title = name.find('-') != std::string_view::npos;
    const bool is_part =
        joined(words).starts_with(letters) || (is_title && words.back() == letters);
    return letters.size() > 3 && is_part ? shortened : none;
  };

  Match best = none;
  std::vector<std::string_view> nearest;
  std::string all;
  for (const std::string_view name : known) {
    const Match found = match(name);
    if (found < best) nearest.clear();
    best = std::min(best, found);
    if (found == best) nearest.push_back(name);
    all.append(all.empty() ? "" : ", ").append(name);
  }
  if (best == none || nearest.size() > 1) return "choose from " + all;
  return std::string("did you mean ").append(nearest.front()).append("?");
}

}  // namespace ductilis::schema
