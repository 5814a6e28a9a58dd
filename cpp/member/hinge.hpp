#pragma once

#include <atomic>

#include "ductilis/member.hpp"
#include "member/section_hinge.hpp"

namespace ductilis::member {

struct HingeWanted {
  bool checks = true;
};

class HingeSolver {
 public:
  /// Throws InputError or SolveError.
  void solve(const PlasticHinge& input, HingeResult& result, const HingeWanted& wanted,
             const std::atomic<bool>* interrupt);

 private:
  SectionReader reader_;
};

}  // namespace ductilis::member
