#pragma once

/// What the key tables of the three beams have in common.

#include <cstddef>

#include "schema/table.hpp"

namespace ductilis::beam {

template <class End>
void describe_ends(schema::Spellings<End>& word) {
  word("pinned", End::pinned);
  word("fixed", End::fixed);
  word("free", End::free);
}

/// The lines `spans` and `ends`.
template <class Beam>
void describe_spans(schema::Table<Beam>& key, std::size_t most_spans,
                    double longest_span = schema::kHuge) {
  key("spans", &Beam::spans, "mm",
      "The lengths of the spans, from the left. There is a support between each two.")
      .positive()
      .range(schema::kTiny, longest_span)
      .longest(most_spans)
      .required();
  key("ends", &Beam::ends, "",
      "How the left and the right end are held. A free end makes its span an overhang.");
}

}  // namespace ductilis::beam
