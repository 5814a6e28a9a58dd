#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analyses.hpp"
#include "bonded/keys.hpp"
#include "confinement/keys.hpp"
#include "ductilis/status.hpp"
#include "hoop_field/keys.hpp"
#include "interrupt.hpp"
#include "member/keys.hpp"
#include "numerics/threads.hpp"
#include "schema/suggest.hpp"
#include "simd/dispatch.hpp"
#include "subjects.hpp"
#include "values.hpp"

namespace ductilis::bindings {

namespace py = pybind11;

namespace {

void raise_as(const char* name, std::string_view subject, std::string_view text) {
  const py::object type = py::module_::import("ductilis._base._errors").attr(name);
  py::set_error(type, type(subject, text));
}

void translate_errors(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    const std::size_t complaint = std::min(error.key().size() + 1, message.size());
    raise_as("InputError", error.key(), message.substr(complaint));
  } catch (const SolveError& error) {
    const bool collapsed = error.reason() == Failure::collapse;
    raise_as("SolveError", collapsed ? "collapse" : "not-converged", error.what());
  }
}

std::string suggest(std::string_view word, const std::vector<std::string>& known) {
  return schema::suggest(word, std::vector<std::string_view>(known.begin(), known.end()));
}

/// The key tables of what the solutions give at a point.
std::vector<Keys> point_tables() {
  return {outline(schema::type_of<bonded::Fields>()),
          outline(schema::type_of<bonded::AdhesiveFields>()),
          outline(schema::type_of<confinement::FieldPoint>()),
          outline(schema::type_of<confinement::ColumnPoint>()),
          outline(schema::type_of<member::Moments>())};
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  find_main_thread();
  py::register_local_exception_translator(translate_errors);
  module.attr("version") = DUCTILIS_VERSION;
  module.def("suggest", &suggest);
  module.def("usable_cores", &numerics::usable_cores);
  module.def("instruction_set", [] { return simd::name_of(simd::in_use()); });
  module.def("point_tables", &point_tables);
  bind_analyses(module);
  bind_bonded(module);
  bind_confinement(module);
  bind_section(module);
  bind_strengthened(module);
  bind_member(module);
}

}  // namespace ductilis::bindings
