#include "section/verdict.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "codes/checks.hpp"
#include "codes/en1992/concrete.hpp"
#include "section/symmetry.hpp"

namespace ductilis::section {
namespace {

/// The checks of one load, and the worst of them.
class LoadChecks {
 public:
  LoadChecks(std::size_t index, std::vector<Check>* checks) : index_(index), checks_(checks) {}

  void force(double force, const AxialRange& range) {
    adequate = range.holds(force);
    if (force == 0) return;
    add(codes::at_most, force > 0 ? " compression" : " tension", std::abs(force),
        force > 0 ? range.squash : -range.tension, "N", "6.1", adequate);
  }

  /// The moment must lie in `range`.
  void moment(const char* name, const char* clause, double moment,
              const std::optional<MomentRange>& range) {
    const double size = std::abs(moment);
    const auto [least, most] = range.value_or(MomentRange{});
    const bool positive = moment > 0 || (moment == 0 && most > 0);
    const double far = positive ? most : -least;
    const double near = positive ? least : -most;
    adequate = adequate && range && size <= far && size >= near;
    const double used = far > 0 ? std::max(size / far, near > 0 ? near / size : 0) : kInfinity;
    utilisation = std::max(utilisation, used);
    if (checks_ == nullptr) return;
    const std::string signed_name = std::string(moment < 0 ? " negative " : " ") + name;
    add(codes::at_most, signed_name, size, far, "N*mm", clause, range && size <= far);
    if (near > 0) {
      add(codes::at_least, signed_name + ", least", size, near, "N*mm", clause, size >= near);
    }
  }

  /// The moment is raised to `floor`. What it lacks of that is unintended, so may act either way.
  void least_eccentricity(const char* name, double given, double floor,
                          const std::optional<MomentRange>& range) {
    const double unintended = floor - std::abs(given);
    const auto [least, most] = range.value_or(MomentRange{});
    const double high = given + unintended;
    const double low = given - unintended;
    const auto share = [](double size, double far) { return far > 0 ? size / far : kInfinity; };
    const bool one_sign = least > 0 || most < 0;
    const bool high_governs = one_sign ? most - high <= low - least
                                       : share(high, most) >= (1 - 1e-9) * share(-low, -least);
    moment(name, "6.1(4)", high_governs ? high : low, range);
  }

  bool adequate = true;
  double utilisation = 0;  ///< Infinite where there is no capacity to divide by.

 private:
  template <class Append>
  void add(const Append& append, const std::string& name, double value, double limit,
           const char* unit, const char* clause, bool ok) {
    if (checks_ == nullptr) return;
    append(*checks_, schema::item("loads", index_).path() + name, value, limit, unit, clause,
           codes::en1992::kEdition);
    checks_->back().ok = ok;
  }

  std::size_t index_;
  std::vector<Check>* checks_;
};

void check_moments(const Model& model, const LoadToCheck& given, BiaxialCapacity& biaxial,
                   LoadChecks& checks) {
  const Demand demand = Demand::of(given.load);
  const auto floor = [&](Direction direction) {
    return given.load.axial_force *
           codes::en1992::least_eccentricity(model.outline().extent(direction).length());
  };
  const bool below_floor = std::abs(demand.about_x()) < floor(kUp);
  const bool level = given.held_sideways || is_mirrored(model, kUp);
  std::optional<MomentRange> about_x;
  const bool is_tie = given.load.axial_force < 0 && !demand.moment;
  if (below_floor || is_tie || (demand.moment && !demand.direction)) {
    about_x = !level ? biaxial.free(0) : given.known.level ? given.known.level : biaxial.held(0);
  }

  if (demand.moment && demand.direction) {
    const auto& known = given.known.along_direction;
    checks.moment("moment", "6.1", *demand.moment,
                  known ? known->range : biaxial.free(*demand.direction));
  } else if (demand.moment) {
    checks.moment(level ? "moment" : "moment with none about y", "6.1", *demand.moment, about_x);
  }

  // One axis at a time. A section that needs a moment to carry its force keeps that about the
  // other.
  const auto carries_none = [](const std::optional<MomentRange>& range) {
    return range && range->least <= 0 && range->most >= 0;
  };
  if (is_tie && !carries_none(about_x)) {
    checks.moment("moment of a force at the centroid", "6.1", 0, about_x);
  }
  if (below_floor) {
    if (!carries_none(about_x) && demand.about_y() != 0) {
      about_x = biaxial.along(0, demand.about_y()).range;
    }
    checks.least_eccentricity("moment at the least eccentricity", demand.about_x(), floor(kUp),
                              about_x);
  }
  if (!given.held_sideways && std::abs(demand.about_y()) < floor(kRight)) {
    auto about_y = biaxial.free(90);
    if (!carries_none(about_y) && demand.about_x() != 0) {
      about_y = biaxial.along(90, -demand.about_x()).range;
    }
    checks.least_eccentricity("moment about y at the least eccentricity", demand.about_y(),
                              floor(kRight), about_y);
  }
}

}  // namespace

Demand Demand::of(const Load& load) {
  if (!load.moment_x && !load.moment_y) return {load.moment, load.direction};
  const double x = load.moment_x.value_or(0);
  const double y = load.moment_y.value_or(0);
  if (y == 0) return {x, std::nullopt};
  return {std::hypot(x, y), std::atan2(y, x) * (180 / std::numbers::pi)};
}

double Demand::about_x() const {
  return moment.value_or(0) * Direction::from_degrees(direction.value_or(0)).cosine;
}

double Demand::about_y() const {
  return moment.value_or(0) * Direction::from_degrees(direction.value_or(0)).sine;
}

void give_verdict(const Model& model, const AxialRange& range, const LoadToCheck& given,
                  BiaxialCapacity& biaxial, LoadResult& result, std::vector<Check>* checks) {
  const double force = given.load.axial_force;
  LoadChecks found(given.index, checks);
  found.force(force, range);
  const bool feasible = found.adequate;
  if (feasible) {
    biaxial.start(model, range, force);
    check_moments(model, given, biaxial, found);
  }
  // With no moment there is no demand to pass, but a force can fail by itself.
  if (!Demand::of(given.load).moment && found.adequate) return;
  result.adequate = found.adequate;
  if (feasible && found.utilisation < kInfinity) result.utilisation = found.utilisation;
}

}  // namespace ductilis::section
