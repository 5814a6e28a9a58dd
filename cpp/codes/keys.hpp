#pragma once

#include "ductilis/debonding.hpp"
#include "schema/table.hpp"

namespace ductilis::strengthened {

inline void describe(schema::Spellings<CrackModel>& word) {
  word("blend", CrackModel::blend);
  word("said-wu", CrackModel::said_wu);
  word("aci-440", CrackModel::aci_440);
  word("hong-kong", CrackModel::hong_kong);
  word("gb-50608", CrackModel::gb_50608);
  word("none", CrackModel::none);
}

}  // namespace ductilis::strengthened
