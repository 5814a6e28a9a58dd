#include "codes/checks.hpp"

namespace ductilis {

void describe(schema::Table<Check>& key) {
  key.table("_cases.Check", "A quantity, and the limit that a clause of a code sets on it.");
  key("name", &Check::name, "", "What is checked, and where.");
  key("value", &Check::value, "", "The quantity, in `unit`.");
  key("limit", &Check::limit, "", "Its greatest or least allowed value, in `unit`.");
  key("unit", &Check::unit, "", "Empty for a pure number.");
  key("utilisation", &Check::utilisation, "",
      "Value over limit for a greatest value, and limit over value for a least one, so that above "
      "1 fails. Absent where either is zero and leaves no ratio.");
  key("ok", &Check::ok, "", "Whether the check passes.");
  key("clause", &Check::clause, "", "The clause that sets the limit.");
  key("edition", &Check::edition, "", "The code or book that the clause is from.");
}

}  // namespace ductilis
