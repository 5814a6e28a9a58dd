#include "strengthened/tangent.hpp"

namespace ductilis::strengthened {
namespace {

/// Adds to each support's gap in slope what the planes' curvatures make of it.
void add_gaps(const Mesh& mesh, const BeamState& state, double* gaps) {
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    const Mesh::Node& node = mesh.nodes[i];
    const double rotation = node.tributary_length * state.planes[i].b;
    gaps[node.support] += node.share.a * rotation;
    gaps[node.support + 1] += node.share.b * rotation;
  }
}

}  // namespace

void BeamState::zero(const Mesh& mesh) {
  planes.assign(mesh.nodes.size(), {});
  slips.assign(mesh.nodes.size() - 1, {});
  moments.assign(mesh.supports.size() + 1, 0);
}

void BeamState::move(const BeamState& from, double share, const BeamState& change) {
  const auto add = [&](auto& sum, const auto& start, const auto& step) {
    sum.resize(start.size());
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = start[i] + share * step[i];
  };
  add(planes, from.planes, change.planes);
  add(slips, from.slips, change.slips);
  add(moments, from.moments, change.moments);
}

void Tangent::resize(const Mesh& mesh, std::optional<int> only_face) {
  only_face_ = only_face;
  nodes.assign(mesh.nodes.size(), {});
  elements.assign(mesh.nodes.size() - 1, {{1, 1}, {}});
  inverse_lengths_.resize(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i)
    inverse_lengths_[i] = 1 / mesh.nodes[i].tributary_length;
  unit_responses_.resize(mesh.supports.size());
}

template <class Faces>
void Tangent::factor(Factors<Faces>& factors) const {
  factors.nodes.resize(nodes.size());
  factors.pivots.resize(elements.size());
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const Node& node = nodes[i];
    auto& out = factors.nodes[i];
    // A strip's stretch is minus the section's strain at its level, plus the slope of its slip.
    if constexpr (Faces::kBoth) {
      const Mat2 arms{{-1, -node.levels.a}, {-1, -node.levels.b}};
      const Mat2 pulls{node.strips.a * arms.a, node.strips.b * arms.b};
      out.flexibility = (node.stiffness + arms.transposed() * pulls).inverse();
      out.transfer = pulls * out.flexibility;
      out.spring =
          inverse_lengths_[i] * (Mat2::diagonal(node.strips) - out.transfer * pulls.transposed());
    } else {
      const Vec2 arm{-1, -node.levels[*only_face_]};
      const double strip = node.strips[*only_face_];
      out.flexibility = (node.stiffness + Mat2::outer(strip, arm)).inverse();
      out.transfer = strip * (out.flexibility * arm);
      out.spring = inverse_lengths_[i] * strip * (1 - dot(out.transfer, arm));
    }
  }
  for (std::size_t j = 0; j < elements.size(); ++j) {
    const auto& left = factors.nodes[j].spring;
    auto pivot = left + factors.nodes[j + 1].spring;
    if (j > 0) pivot = pivot - left * factors.pivots[j - 1] * left;
    if constexpr (Faces::kBoth) {
      factors.pivots[j] = (pivot + Mat2::diagonal(elements[j].stiffness)).inverse();
    } else {
      factors.pivots[j] = 1 / (pivot + elements[j].stiffness[*only_face_]);
    }
  }
}

template <class Faces>
void Tangent::substitute(const Factors<Faces>& factors, BeamState& change) const {
  std::vector<Vec2>& planes = change.planes;
  const auto of_faces = [&](Vec2& both) -> auto& {
    if constexpr (Faces::kBoth) {
      return both;
    } else {
      return both[*only_face_];
    }
  };
  const auto slip = [&](std::size_t j) -> auto& { return of_faces(change.slips[j]); };
  const auto passed_on = [&](std::size_t i) {
    if constexpr (Faces::kBoth) {
      return factors.nodes[i].transfer * planes[i];
    } else {
      return dot(factors.nodes[i].transfer, planes[i]);
    }
  };
  auto carried = -1 * passed_on(0);
  for (std::size_t j = 0; j < elements.size(); ++j) {
    const auto next = passed_on(j + 1);
    slip(j) = factors.pivots[j] * (slip(j) + next + carried);
    carried = factors.nodes[j + 1].spring * slip(j) - next;
  }
  for (std::size_t j = elements.size() - 1; j-- > 0;) {
    slip(j) = slip(j) + (factors.pivots[j] * factors.nodes[j + 1].spring) * slip(j + 1);
  }
  for (std::size_t i = 0; i < planes.size(); ++i) {
    const auto& node = factors.nodes[i];
    Vec2 stretch = inverse_lengths_[i] * change.slip_across(i);
    if constexpr (Faces::kBoth) {
      planes[i] = node.flexibility * planes[i] - node.transfer.transposed() * stretch;
    } else {
      planes[i] = node.flexibility * planes[i] - of_faces(stretch) * node.transfer;
    }
  }
}

void Tangent::factor() { only_face_ ? factor(one_) : factor(both_); }

void Tangent::substitute(BeamState& change) const {
  only_face_ ? substitute(one_, change) : substitute(both_, change);
}

void Tangent::solve(const Mesh& mesh, const BeamState& state, BeamState& change) {
  change.planes.resize(nodes.size());
  change.slips.resize(elements.size());
  change.moments.assign(state.moments.size(), 0);
  for (std::size_t i = 0; i < nodes.size(); ++i) change.planes[i] = nodes[i].residual;
  for (std::size_t j = 0; j < elements.size(); ++j) change.slips[j] = elements[j].residual;
  substitute(change);
  const std::size_t first = mesh.first_redundant;
  const std::size_t end = mesh.end_redundant;
  if (first >= end) return;

  // Row k has the gaps that a unit moment at support k makes, and the last row those to be closed.
  const std::size_t width = state.moments.size();
  gaps_.assign(width * (end + 1), 0);
  const auto row = [&](std::size_t k) { return gaps_.data() + k * width; };
  add_gaps(mesh, state, row(end));
  add_gaps(mesh, change, row(end));
  for (std::size_t k = first; k < end; ++k) {
    BeamState& unit = unit_responses_[k];
    unit.zero(mesh);
    unit.moments[k] = 1;
    for (std::size_t i = 0; i < nodes.size(); ++i)
      unit.planes[i] = mesh.forces(i, {}, unit.moments);
    substitute(unit);
    add_gaps(mesh, unit, row(k));
  }
  // The matrix is symmetric and positive definite, so it needs no pivoting.
  for (std::size_t k = first; k < end; ++k) {
    for (std::size_t other = k + 1; other <= end; ++other) {
      const double share = row(other)[k] /= row(k)[k];
      for (std::size_t l = k + 1; l < end; ++l) row(other)[l] -= share * row(k)[l];
    }
  }
  for (std::size_t k = end; k-- > first;) {
    for (std::size_t l = k + 1; l < end; ++l) row(end)[k] -= row(end)[l] * row(l)[k];
    change.move(change, -row(end)[k], unit_responses_[k]);
  }
}

}  // namespace ductilis::strengthened
