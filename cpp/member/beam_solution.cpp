#include <algorithm>

#include "member/beam.hpp"
#include "schema/checks.hpp"

namespace ductilis::member {

struct BeamSolution::Data {
  BeamResult result;
  std::vector<Span> spans;

  [[nodiscard]] SpanState elastic(std::size_t i) const {
    return {1, result.elastic_support_moments[i], result.elastic_support_moments[i + 1]};
  }
  [[nodiscard]] SpanState collapse(std::size_t i) const {
    return {result.collapse_load_factor, result.collapse_support_moments[i],
            result.collapse_support_moments[i + 1]};
  }
};

BeamSolution::BeamSolution(const ContinuousBeam& input) {
  const auto data = std::make_shared<Data>();
  BeamSolver solver;
  solver.solve(input, data->result, {}, nullptr);
  data->spans = solver.spans();
  data_ = data;
}

const BeamResult& BeamSolution::result() const { return data_->result; }

Moments BeamSolution::at(double x) const {
  const std::vector<Span>& spans = data_->spans;
  const double length = spans.back().origin + spans.back().length;
  if (!(x >= 0 && x <= length * (1 + kPlaceTolerance))) {
    schema::refuse(schema::top_level("x"), x,
                   "is off the beam (0 to " + schema::text(length) + " mm)");
  }
  const std::size_t i = std::ranges::upper_bound(spans, x, {}, &Span::origin) - spans.begin() - 1;
  const Span& span = spans[i];
  const Place place = span.place(x - span.origin);
  return {x, span.moment(place, data_->elastic(i)), span.moment(place, data_->collapse(i))};
}

std::vector<double> BeamSolution::landmarks() const {
  std::vector<double> places;
  for (std::size_t i = 0; i < data_->spans.size(); ++i) {
    const Span& span = data_->spans[i];
    for (const Piece& piece : span.pieces) places.push_back(span.origin + piece.start);
    for (const SpanState& state : {data_->elastic(i), data_->collapse(i)}) {
      for (std::size_t k = 0; k < span.pieces.size(); ++k) {
        if (span.pieces[k].load == 0) continue;
        const double sign = span.pieces[k].load > 0 ? 1 : -1;
        places.push_back(span.origin + span.extreme(state, sign, k, k + 1).x);
      }
    }
    places.push_back(span.origin + span.length);
  }
  std::ranges::sort(places);
  places.erase(std::ranges::unique(places).begin(), places.end());
  return places;
}

}  // namespace ductilis::member
