#pragma once

#include "ductilis/section.hpp"
#include "schema/unused_keys.hpp"
#include "section/model.hpp"

namespace ductilis::section {

/// The three tables that describe a section, and the model built from them.
struct SectionKeys {
  const Section& section;
  const Concrete& concrete;
  const Steel& steel;
  const Model& model;
  bool has_curve = true;       ///< Of moment against curvature, which may end by softening.
  bool bends_sideways = true;  ///< Freely, unless it is held.
};

void warn_of_unused_keys(const SectionKeys& input, const schema::UnusedKeys& unused);
void warn_of_unused_keys(const Case& input, const Model& model, const schema::UnusedKeys& unused);

}  // namespace ductilis::section
