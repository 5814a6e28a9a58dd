/// What the three beams share: supports by statics, the places of loads, and their checks.

#include <string>
#include <vector>

#include "beam/axis.hpp"
#include "beam/unit_warnings.hpp"
#include "checks.hpp"
#include "ductilis/strengthened.hpp"
#include "refusals.hpp"

namespace {

using namespace ductilis;

/// A beam of n spans that is pinned throughout has n - 1 redundants. Fixing an end adds one, and
/// freeing it takes one away.
template <class Beam>
void check_statics(Checks& check) {
  using End = typename decltype(Beam::ends)::value_type;
  const auto change = [](End end) { return end == End::fixed ? 1 : end == End::free ? -1 : 0; };
  for (const int spans : {1, 2, 3, 4}) {
    for (const End left : {End::pinned, End::fixed, End::free}) {
      for (const End right : {End::pinned, End::fixed, End::free}) {
        Beam input;
        input.spans.assign(spans, 3000);
        input.ends = {left, right};
        const int redundants = spans - 1 + change(left) + change(right);
        const std::string key = refused_key(
            [&] { check.near(beam::check_spans(input), 3000.0 * spans, 0, "the length"); });
        check.that(key == (redundants < 0 ? "beam.ends" : ""), "only a mechanism is refused");
        check.that(beam::restraint_count(input) == redundants + 2, "the count of restraints");
        int unknown_moments = 0;
        int reactions = 0;
        beam::for_each_support(input, [&](std::size_t index, const beam::Support& support) {
          check.near(support.x, 3000.0 * static_cast<double>(index), 0, "a support's place");
          unknown_moments += beam::is_redundant(input, index) ? 1 : 0;
          reactions += (support.holds_deflection ? 1 : 0) + (support.holds_rotation ? 1 : 0);
        });
        check.that(reactions == redundants + 2, "the count of reactions");
        check.that(redundants < 0 || unknown_moments == redundants, "the count of redundants");
      }
    }
  }
}

void check_spans(Checks& check) {
  member::Beam input;
  const auto refused = [&] { return refused_key([&] { (void)beam::check_spans(input); }); };
  check.that(refused() == "beam.spans", "no spans are refused");
  input.spans = {6000, 0.005};
  check.that(refused() == "beam.spans.1", "a span below a millionth of the beam is refused");
  input.spans = {6000, 0.007};
  check.that(refused().empty(), "one just above it is not");
}

void check_places(Checks& check) {
  const beam::Axis axis(1000, 1e-6);
  const schema::Key key = schema::item("loads", 2);
  const auto refused = [&](bonded::LoadKind kind, std::optional<double> at,
                           std::optional<double> start, std::optional<double> end) {
    bonded::Load load;
    load.kind = kind;
    load.at = at;
    load.start = start;
    load.end = end;
    return refused_key([&] { axis.check_places(key, load); });
  };
  using enum bonded::LoadKind;
  check.that(refused(point, 1000.0009, {}, {}).empty(), "a place within the tolerance passes");
  check.that(axis.snaps_to(1000, 1000.0009), "and is moved onto the beam");
  check.that(refused(point, 1000.0011, {}, {}) == "loads.2.at", "one beyond it is refused");
  check.that(refused(point_moment, -0.0011, {}, {}) == "loads.2.at", "at either end");
  check.that(refused(point_axial, {}, {}, {}) == "loads.2.at", "a point load needs its place");
  check.that(refused(point, 5, 0, {}) == "loads.2.start", "and has no start");
  check.that(refused(point, 5, {}, 9) == "loads.2.end", "and no end");
  check.that(refused(uniform, 5, {}, {}) == "loads.2.at", "a uniform load has no one place");
  check.that(refused(temperature, {}, 5, 1001) == "loads.2.end", "and ends on the beam");

  const auto overlap = [&](beam::Extent one, beam::Extent other) {
    return refused_key([&] { axis.check_apart(key, one, schema::item("loads", 0), other); });
  };
  check.that(overlap({500, 900}, {0, 500.0005}).empty(), "lengths may abut");
  check.that(overlap({400, 900}, {0, 500}) == "loads.2.start", "an overlap names its start");
  check.that(overlap({0, 500}, {400, 900}) == "loads.2.end", "or its end");
  check.that(refused_key([&] { axis.check_order(key, {500, 500.003}); }) == "loads.2.end",
             "a length whose ends could snap together is refused");
}

void check_loads(Checks& check) {
  member::Load load;
  load.start = 200;
  check.near(beam::extent_of(load, {0, 1000}).length(), 800, 0, "a load's default end");
  using enum bonded::LoadKind;
  beam::Actions sum;
  double value = 1;
  for (const auto kind :
       {uniform, point, uniform_axial, point_axial, uniform_moment, point_moment, temperature}) {
    sum += beam::actions_of(kind, value);
    value *= 2;
  }
  check.that(sum.transverse == 1 + 2 && sum.axial == 4 + 8 && sum.couple == 16 + 32,
             "each kind of load acts in its own direction");
}

void check_units(Checks& check) {
  member::Beam input;
  const auto count = [&] {
    std::vector<Warning> warnings;
    const beam::UnitWarnings warn(warnings, input);
    check.that(warn.spans_are_likely() == warnings.empty(), "unlikely spans are warned of");
    return warnings.size();
  };
  input.spans = {6, 6};
  check.that(count() == 2, "spans in metres");
  input.spans = {6000, 300};
  check.that(count() == 1, "a span far shorter than the next");
  input.ends[1] = member::End::free;
  check.that(count() == 0, "an overhang as short");
}

}  // namespace

int main() {
  Checks check;
  check_statics<bonded::Beam>(check);
  check_statics<member::Beam>(check);
  check_statics<strengthened::Beam>(check);
  check_spans(check);
  check_places(check);
  check_loads(check);
  check_units(check);
  return check.exit_code();
}
