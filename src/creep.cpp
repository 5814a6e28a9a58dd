#include "analysis.hpp"
#include "creep/analysis.hpp"
#include "subjects.hpp"

namespace ductilis::bindings {

void bind_creep(py::module_& parent) {
  bind_analysis<creep::CreepAnalysis>(parent, "creep", "creep");
  bind_analysis<creep::LongTermAnalysis>(parent, "long_term_column", "long-term-column");
}

}  // namespace ductilis::bindings
