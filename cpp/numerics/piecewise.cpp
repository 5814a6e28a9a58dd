#include "numerics/piecewise.hpp"

#include <array>
#include <cmath>
#include <numeric>
#include <optional>

namespace ductilis::numerics {
namespace {

using Values = std::array<double, kFitSize>;

constexpr Values kGaussPoints{-0.978228658146057,  -0.8870625997680953, -0.7301520055740494,
                              -0.5190961292068118, -0.269543155952345,  0,
                              0.269543155952345,   0.5190961292068118,  0.7301520055740494,
                              0.8870625997680953,  0.978228658146057};
constexpr Values kGaussWeights{0.0556685671161737, 0.1255803694649046, 0.1862902109277343,
                               0.2331937645919905, 0.2628045445102467, 0.2729250867779006,
                               0.2628045445102467, 0.2331937645919905, 0.1862902109277343,
                               0.1255803694649046, 0.0556685671161737};

Values legendre(double t) {
  Values p{1, t};
  for (int n = 1; n + 1 < kFitSize; ++n)
    p[n + 1] = ((2 * n + 1) * t * p[n] - n * p[n - 1]) / (n + 1);
  return p;
}

/// Calls `visit` with t on `whole`, the value, and the share of the whole, at each Gauss point.
template <class Visit>
void integrate(const Piece& part, const Piece& whole, Visit visit) {
  const double from = whole.local(part.start);
  const double half = 0.5 * (whole.local(part.end) - from);
  for (int i = 0; i < kFitSize; ++i) {
    visit(from + half * (1 + kGaussPoints[i]), part.polynomial(kGaussPoints[i]),
          0.5 * half * kGaussWeights[i]);
  }
}

/// The least-squares fit over two neighbours, if it is within their slack. Such fits can be
/// repeated with little drift, and their squared misfits add. The ends are kept, so no jump
/// appears.
std::optional<Piece> join(const Piece& one, const Piece& other) {
  Piece joined{one.start, other.end, {}, std::min(one.slack, other.slack)};
  if (joined.slack == 0 || one.end != other.start) return std::nullopt;
  const double level = one.polynomial(1);
  Values series{};
  for (const Piece* part : {&one, &other}) {
    integrate(*part, joined, [&](double t, double value, double share) {
      const Values p = legendre(t);
      for (int n = 0; n < kFitSize; ++n) series[n] += (2 * n + 1) * share * (value - level) * p[n];
    });
  }
  Values values{};
  for (int j = 0; j < kFitSize; ++j) {
    const Values p = legendre(kChebyshev.nodes[j]);
    values[j] = std::inner_product(p.begin(), p.end(), series.begin(), level);
  }
  values.front() = one.polynomial(-1);
  values.back() = other.polynomial(1);
  joined.polynomial = kChebyshev(values.data());

  double worst = 0;
  double squares = 0;
  for (const Piece* part : {&one, &other}) {
    integrate(*part, joined, [&](double t, double value, double share) {
      const double change = joined.polynomial(t) - value;
      worst = std::max(worst, std::abs(change));
      squares += share * (change * change + part->misfit * part->misfit);
    });
  }
  joined.misfit = std::sqrt(squares);
  if (worst > joined.slack || joined.misfit > joined.slack / 3) return std::nullopt;
  return joined;
}

}  // namespace

std::optional<double> sharpest_corner(const Piecewise& pieces, double from, double to,
                                      double length, double least) {
  std::optional<double> corner;
  const auto consider = [&](const Piece& piece, double t, const Piece* neighbour) {
    const double x = t < 0 ? piece.start : piece.end;
    if (x <= from || x >= to) return;
    const auto slope = [](const Piece& any, double at) {
      return 2 * any.polynomial.slope(at) / (any.end - any.start);
    };
    const bool joined = neighbour != nullptr && (t < 0 ? neighbour->end : neighbour->start) == x;
    const double change = std::abs(piece.polynomial(t) - (joined ? neighbour->polynomial(-t) : 0)) +
                          std::abs(slope(piece, t) - (joined ? slope(*neighbour, -t) : 0)) * length;
    if (change <= least) return;
    least = change;
    corner = x;
  };
  for (auto piece = first_beyond(pieces, from); piece != pieces.end() && piece->start < to;
       ++piece) {
    consider(*piece, -1, piece == pieces.begin() ? nullptr : &piece[-1]);
    consider(*piece, 1, piece + 1 == pieces.end() ? nullptr : &piece[1]);
  }
  return corner;
}

void simplify(Piecewise& pieces) {
  std::size_t kept = 0;
  for (const Piece& piece : pieces) {
    if (const std::optional<Piece> joined =
            kept > 0 ? join(pieces[kept - 1], piece) : std::nullopt) {
      pieces[kept - 1] = *joined;
    } else {
      pieces[kept++] = piece;
    }
  }
  pieces.resize(kept);
}

}  // namespace ductilis::numerics
