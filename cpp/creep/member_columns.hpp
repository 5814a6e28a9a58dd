#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "creep/free_member.hpp"
#include "schema/path.hpp"

namespace ductilis::creep {

/// Members of a batch as whole columns, with no case or result for each: filling and checking those
/// takes several times as long as the formulas. See batch::Columns.
class MemberColumns {
 public:
  static constexpr std::size_t kRows = CreepSolver::kGroup;

  /// `base` has every optional that the batch sets, and must outlive this.
  explicit MemberColumns(const Creep& base);

  /// A stress or a temperature history has checks of its own, and goes row by row.
  [[nodiscard]] bool usable() const;
  /// Those that every row has.
  [[nodiscard]] std::vector<Warning> warnings() const;

  /// Null if there is no such column.
  [[nodiscard]] double* input(const void* place_in_base);
  [[nodiscard]] const double* output(const schema::Path& path) const;

  /// Not zero for each row that might be refused or warned of.
  [[nodiscard]] std::span<const double> solve(std::size_t rows);

 private:
  using Column = CreepSolver::Column;

  const Creep* base_;
  Column fck_{}, fcm_{}, area_{}, perimeter_{}, needs_checks_{};
  CreepSolver::Members members_{};
  std::vector<CreepSolver::Ages> ages_;
};

}  // namespace ductilis::creep
