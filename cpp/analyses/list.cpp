#include "analyses/list.hpp"

#include <array>
#include <string>
#include <vector>

#include "schema/suggest.hpp"

// One line an analysis: the namespace and the function that its analysis.cpp defines.
#define DUCTILIS_EACH_ANALYSIS(LINE)             \
  LINE(bonded, bonded_beam_analysis)             \
  LINE(strengthened, strengthened_beam_analysis) \
  LINE(confinement, hoop_field_analysis)         \
  LINE(confinement, confined_column_analysis)    \
  LINE(section, section_analysis)                \
  LINE(section, column_analysis)                 \
  LINE(creep, creep_analysis)                    \
  LINE(creep, long_term_column_analysis)         \
  LINE(member, continuous_beam_analysis)         \
  LINE(member, plastic_hinge_analysis)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define DUCTILIS_DECLARATION(subject, function) \
  namespace ductilis::subject {                 \
  const batch::Analysis& function();            \
  }
#define DUCTILIS_ADDRESS(subject, function) &subject::function(),
// NOLINTEND(bugprone-macro-parentheses)

DUCTILIS_EACH_ANALYSIS(DUCTILIS_DECLARATION)

namespace ductilis::analyses {

std::span<const batch::Analysis* const> all() {
  static const std::array list{DUCTILIS_EACH_ANALYSIS(DUCTILIS_ADDRESS)};
  return list;
}

const batch::Analysis& named(std::string_view name) {
  for (const batch::Analysis* analysis : all()) {
    if (analysis->name() == name) return *analysis;
  }
  std::vector<std::string_view> names;
  for (const batch::Analysis* analysis : all()) names.emplace_back(analysis->name());
  throw InputError("analysis",
                   "= \"" + std::string(name) + "\" is unknown; " + schema::suggest(name, names));
}

}  // namespace ductilis::analyses
