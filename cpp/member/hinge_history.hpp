#pragma once

/// Follows a beam from its first hinge to collapse, from event to event: a location reaches its
/// capacity, or a hinge stops turning. Between events the path is straight, and one step takes it
/// exactly, unless a hinge travels; then Dormand and Prince's Runge-Kutta pair integrates it.

#include <array>
#include <atomic>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "member/rates.hpp"
#include "member/structure.hpp"
#include "member/support_hinges.hpp"
#include "numerics/dormand_prince.hpp"

namespace ductilis::member {

class HingeHistory {
 public:
  /// Throws SolveError.
  void run(const Structure& structure, const std::atomic<bool>* interrupt);

  // At collapse.
  [[nodiscard]] std::span<const double> support_moments() const {
    return std::span(state_).first(structure_->supports());
  }
  [[nodiscard]] double rotation(std::size_t location) const {
    return state_[structure_->supports() + location];
  }
  [[nodiscard]] const std::optional<Formation>& formation(std::size_t location) const {
    return formed_[location];
  }

  /// Whether a hinge travels toward the place that makes a mechanism, and turns ever faster. The
  /// history then ends `kLastApproach` short of collapse.
  [[nodiscard]] bool diverges() const { return diverges_; }
  static constexpr double kLastApproach = 1e-6;

 private:
  [[nodiscard]] double excess(std::size_t location, double factor,
                              std::span<const double> state) const;
  [[nodiscard]] double tolerance(std::size_t location) const;
  [[nodiscard]] double event_function(std::size_t location, double factor,
                                      std::span<const double> state) const;
  [[nodiscard]] bool is_mechanism() const;

  void find_locations_at_capacity(double widening);
  void note_formations(bool at_collapse);
  void begin_step();
  /// Fills `next_`. Empty for a straight path, and else the error over that allowed.
  std::optional<double> try_step(double step);
  void shorten_to_event(std::size_t location, double& step, bool straight);
  /// Shortens the step just tried to its first event, if it has one.
  bool stop_at_event(double& step, bool straight);
  void advance_to_event();
  void finish();

  const Structure* structure_ = nullptr;
  const std::atomic<bool>* interrupt_ = nullptr;
  SupportHinges support_hinges_;
  Rates rates_;
  double factor_ = 0;
  std::size_t steps_ = 0;
  bool diverges_ = false;
  std::vector<double> state_;  ///< The support moments, and then each location's rotation.
  std::vector<double> next_;
  std::array<std::vector<double>, numerics::dormand_prince::kStages> slopes_;
  std::vector<std::size_t> at_capacity_;
  std::vector<double> thresholds_;  ///< The excess at which a locked location has its next event.
  std::vector<double> events_before_;  ///< At the start of the step.
  std::vector<std::optional<Formation>> formed_;
};

}  // namespace ductilis::member
