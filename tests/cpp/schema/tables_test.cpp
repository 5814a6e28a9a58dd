// Ranges and paths, on a table with every kind of key.

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "checks.hpp"
#include "schema/path.hpp"
#include "schema/ranges.hpp"

namespace {

using namespace ductilis;

enum class Support : std::uint8_t { pinned, fixed };

struct Bar {
  double area = 1;
  std::optional<double> cover;
};

struct Girder {
  double span = 1;
  std::int64_t bays = 1;
  Support support = Support::pinned;
  Bar main;
  std::optional<Bar> link;
  std::vector<Bar> bars{{}, {}};
  std::vector<std::array<double, 2>> points{{0, 0}};
  NumberOr<Support> restraint = Support::fixed;
  OneOrEach<double> depth = 1.0;
};

void describe(schema::Spellings<Support>& word) {
  word("pinned", Support::pinned);
  word("fixed", Support::fixed);
}

void describe(schema::Table<Bar>& key) {
  key("area", &Bar::area, "mm^2", "").positive();
  key("cover", &Bar::cover, "mm", "").range(10, 90);
}

void describe(schema::Table<Girder>& key) {
  key("span", &Girder::span, "mm", "");
  key("bays", &Girder::bays, "", "").range(1, 9);
  key("support", &Girder::support, "", "");
  key("main", &Girder::main, "", "");
  key("link", &Girder::link, "", "");
  key("bars", &Girder::bars, "", "").longest(3);
  key("points", &Girder::points, "mm", "").at_least(0);
  key("restraint", &Girder::restraint, "", "").at_least(0);
  key("depth", &Girder::depth, "mm", "").positive();
}

/// The message of the InputError that `call` throws, or nothing.
template <class Call>
std::string refusal(const Call& call) {
  try {
    call();
  } catch (const InputError& error) {
    return error.what();
  }
  return {};
}

void check_ranges(Checks& check) {
  const auto refuses = [&](const std::string& start, void (*change)(Girder&)) {
    Girder girder;
    change(girder);
    const std::string found = refusal([&] { schema::check_ranges(girder); });
    check.that(found.starts_with(start), "'" + found + "' starts with '" + start + "'");
  };
  const Girder at_limits{1e30, 9, Support::fixed, {1, 10}, Bar{1, 90}, {{}, {}, {}}, {}, 0.0, 1.0};
  check.that(refusal([&] { schema::check_ranges(at_limits); }).empty(), "the limits are allowed");

  refuses("span = nan", [](Girder& g) { g.span = std::numeric_limits<double>::quiet_NaN(); });
  refuses("span = -2e+30", [](Girder& g) { g.span = -2e30; });
  refuses("bays = 10", [](Girder& g) { g.bays = 10; });
  refuses("main.area = 0", [](Girder& g) { g.main.area = 0; });
  refuses("main.cover = 9", [](Girder& g) { g.main.cover = 9; });
  refuses("link.cover = 91", [](Girder& g) { g.link = Bar{1, 91}; });
  refuses("bars.1.area = -1", [](Girder& g) { g.bars[1].area = -1; });
  refuses("bars ", [](Girder& g) { g.bars.resize(4); });
  refuses("points.0.1 = -1", [](Girder& g) { g.points[0][1] = -1; });
  refuses("restraint = -1", [](Girder& g) { g.restraint = -1.0; });
  refuses("depth = 0", [](Girder& g) { g.depth = 0.0; });
  refuses("depth.1 = 0", [](Girder& g) { g.depth = std::vector{1.0, 0.0}; });
}

void check_paths(Checks& check) {
  Girder girder;
  const auto path = [&](const char* text) {
    return schema::Path(schema::type_of<Girder>(), &girder, text);
  };
  check.that(path("bars.1.area").find(&girder) == &girder.bars[1].area, "a path through a list");
  check.that(path("points.0.1").find(&girder) == &girder.points[0][1], "a path through a pair");
  check.that(path("depth").find(&girder) == &std::get<double>(girder.depth), "one value for all");
  check.that(path("bars.1.cover").unit() == "mm" && path("bays").is_integer(), "unit and kind");
  check.that(path("bars.1.area").is_under("bars") && !path("bars.1.area").is_under("bar"),
             "a path lies under whole keys");

  const schema::Path cover = path("link.cover");
  check.that(cover.find(&girder) == nullptr, "an empty optional has no value");
  *static_cast<double*>(cover.claim(&girder)) = 25;
  check.that(girder.link && girder.link->cover == 25, "claiming fills the optionals on the way");
  *static_cast<double*>(path("restraint").claim(&girder)) = 3;
  check.that(girder.restraint == NumberOr<Support>(3.0), "a number takes the place of a word");

  for (const auto& [text, words] : {std::pair{"spam", "did you mean span?"},
                                    {"", "unknown key"},
                                    {"bars.", "needs an index"},
                                    {"bars.01.area", "needs an index"},
                                    {"bars.99999999999999999999.area", "needs an index"},
                                    {"bars.2.area", "whose length is 2"},
                                    {"points.0.2", "past the end of points.0"},
                                    {"bars", "is a list"},
                                    {"main", "needs one more key"},
                                    {"span.x", "goes on past span"},
                                    {"support", "is not a number"}}) {
    const char* const wrong = text;
    const std::string found = refusal([&] { return path(wrong); });
    check.that(found.find(words) != std::string::npos, "'" + found + "' has '" + words + "'");
  }
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): that fails the test.
  Checks check;
  check_ranges(check);
  check_paths(check);
  return check.exit_code();
}
