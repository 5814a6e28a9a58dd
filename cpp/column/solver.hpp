#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "column/slender.hpp"
#include "ductilis/column.hpp"
#include "section/biaxial.hpp"

namespace ductilis::section {

/// The costly parts of a result, which a batch may leave out.
struct ColumnWanted {
  bool verdict = true;
  bool steel_design = true;
  bool checks = true;
};

/// Solves columns one after another, and keeps its memory between them.
class ColumnSolver {
 public:
  void solve(const Column& input, ColumnResult& result, const ColumnWanted& wanted = {},
             const std::atomic<bool>* interrupt = nullptr);

 private:
  /// What the column must carry as it bends in one direction.
  struct Action {
    double degrees = 0;  ///< From `moment_x` toward `moment_y`.
    double force = 0;
    double moment = 0;
    double effective_length = 0;
    double moment_across = 0;  ///< About the strong principal axis, as `BiaxialCapacity` signs it.
  };

  /// With the neutral axis square to the direction of bending.
  struct Strength {
    AxialRange range;
    std::optional<double> section_moment;  ///< Empty if the force reaches the squash load.
    double weaker_section_moment = 0;      ///< Of the two senses.
    double moment = 0;                     ///< Negative if the force needs a moment of one sign.
    bool peaks_at_cracking = false;
    SlenderColumn::Capacity slender;
  };

  /// With every bar's area multiplied by `bar_scale`.
  [[nodiscard]] Strength strength(const Action& action, double bar_scale);
  /// What is left of a strength where nothing supplies a moment across the direction of bending.
  [[nodiscard]] double free_moment(const Action& action, const Strength& found, double bar_scale);
  /// `found` is the strength that was found last.
  [[nodiscard]] bool rests_on_cracking(const Strength& found) const;
  [[nodiscard]] std::optional<double> required_steel();
  void apply_creep(ColumnResult& result);
  /// Fills in the lengths and, if the method applies, the design force and moment.
  [[nodiscard]] std::optional<Action> design_action(const ColumnMember& member,
                                                    const ColumnLoad& load, double degrees,
                                                    ColumnResult& result) const;
  void describe_strength(const Strength& found, ColumnResult& result) const;
  [[nodiscard]] OtherAxisResult check_other_axis(const ColumnMember& member, double degrees);
  void check_other_axes(ColumnResult& result);
  void give_verdict(Strength found, ColumnResult& result, std::vector<Check>* checks);

  [[nodiscard]] bool is_general() const { return input_->method == ColumnMethod::general; }

  const Column* input_ = nullptr;
  const std::atomic<bool>* interrupt_ = nullptr;
  std::vector<Action> actions_;  ///< The one about x comes first.
  Model model_;
  Profile profile_;
  MomentCurvature bending_;
  BiaxialCapacity biaxial_;
  SlenderColumn slender_;
};

}  // namespace ductilis::section
