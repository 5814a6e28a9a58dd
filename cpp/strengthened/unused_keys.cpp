#include "strengthened/unused_keys.hpp"

#include <algorithm>

namespace ductilis::strengthened {

void warn_of_unused_keys(const Case& input, const section::Model& model,
                         const schema::UnusedKeys& unused) {
  section::warn_of_unused_keys({input.section, input.concrete, input.steel, model, false}, unused);
  const Debonding& debonding = input.debonding;
  const bool built_in = std::ranges::count(input.beam.ends, bonded::End::fixed) > 0;
  for (std::size_t i = 0; i < input.strips.size(); ++i) {
    const schema::UnusedKeys own = unused.in(schema::item("strips", i));
    own("thermal_expansion", input.strips[i].thermal_expansion,
        "only analysis \"bonded-beam\" takes temperature loads");
    own("anchored", input.strips[i].anchored && debonding.end == EndModel::none && !built_in,
        "debonding.end = \"none\" checks no end");
  }

  const bool bare = input.strips.empty();
  const bool anchored = std::ranges::all_of(input.strips, &Strip::anchored);
  const char* no_strips = "there are no strips";
  const char* no_ends = bare ? no_strips : "every strip is anchored";
  unused("debonding.crack", bare && debonding.crack != Debonding{}.crack, no_strips);
  unused("debonding.crack_factor",
         debonding.crack_factor != 1 && (bare || debonding.crack == CrackModel::none),
         bare ? no_strips : "debonding.crack is \"none\"");
  unused("debonding.end",
         anchored && debonding.end != Debonding{}.end && debonding.end != EndModel::none, no_ends);
  unused("debonding.end_factor",
         debonding.end_factor != 1 && (anchored || debonding.end == EndModel::none),
         anchored ? no_ends : "debonding.end is \"none\"");
}

}  // namespace ductilis::strengthened
