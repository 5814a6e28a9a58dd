#pragma once

#include <atomic>
#include <vector>

#include "ductilis/member.hpp"
#include "member/hinge_history.hpp"
#include "member/section_hinge.hpp"
#include "member/structure.hpp"

namespace ductilis::member {

/// The parts of a result that take time. Those left out hold no meaningful value.
struct BeamWanted {
  bool history = true;  ///< Without it there are only the elastic moments and the load factors.
  bool hinges = true;
  bool checks = true;
  bool lists = true;  ///< The stiffnesses, capacities and elastic moments by span and support.
};

/// Keeps its memory between cases, and no numbers.
class BeamSolver {
 public:
  /// Throws InputError or SolveError.
  void solve(const ContinuousBeam& input, BeamResult& result, const BeamWanted& wanted,
             const std::atomic<bool>* interrupt);

  [[nodiscard]] const std::vector<Span>& spans() const { return structure_.spans; }

 private:
  void read_sections(const ContinuousBeam& input, std::vector<Warning>& warnings,
                     const std::atomic<bool>* interrupt);
  void build(const ContinuousBeam& input);
  void require_strength(const Beam& beam) const;
  void warn_of_top_steel(const Beam& beam, std::vector<Warning>& warnings);
  void fill_collapse(BeamResult& result) const;
  [[nodiscard]] double rotation(std::size_t location) const;
  void warn_of_rotations(std::vector<Warning>& warnings) const;
  void list_hinges(BeamResult& result);

  SectionReader reader_;
  std::vector<SectionHinge> span_sections_;
  std::vector<SectionHinge> support_sections_;
  std::vector<SectionHinge> span_hogging_sections_;  ///< Of the spans, in hogging.
  Structure structure_;
  HingeHistory history_;
  std::vector<double> zeros_;
};

void shape_result(const ContinuousBeam& input, BeamResult& result);

}  // namespace ductilis::member
