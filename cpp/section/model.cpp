#include "section/model.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <string>

#include "schema/lengths.hpp"
#include "schema/nested.hpp"
#include "section/confined_concrete.hpp"
#include "section/input_warnings.hpp"
#include "section/unit_warnings.hpp"

namespace ductilis::section {
namespace {

void check_vertices(const Section& section) {
  // Each part is compared with every other, edge by edge.
  std::size_t vertices = section.vertices.size();
  for (const Part& hole : section.holes) vertices += hole.vertices.size();
  for (const Part& region : section.regions) vertices += region.vertices.size();
  schema::check_length(schema::top_level("section"), vertices, 20'000, "vertices in all");
}

schema::Key key_of_area(const Section& section, std::size_t area) {
  const std::size_t regions = section.regions.size();
  return area <= regions ? schema::item("section.regions", area - 1)
                         : schema::item("section.holes", area - 1 - regions);
}

bool has_confined_region(const Section& section) {
  return std::ranges::any_of(section.regions,
                             [](const Region& region) { return region.confinement.has_value(); });
}

}  // namespace

void Model::build(const Section& section, const Concrete& concrete, const Steel& steel) {
  check_vertices(section);
  residual_ratio = section.residual_ratio;
  warnings.clear();
  fibres.clear();
  tension_limits.clear();
  draw(section);
  nest(section);
  centre();
  define_concrete(section, concrete);
  warn_of_untried_confinement(section);
  place_bars(section, steel);
  place_strips(section);
  warn_of_units(section, concrete, steel, *this, warnings);
  if (const auto [design, mean] = strengths_of(section, concrete, steel); design && mean) {
    warnings.push_back(
        {"mixed-strengths",
         "the section has both design strengths (fcd, fyd) and mean strengths (fc, fy)"});
  }
}

void Model::draw(const Section& section) {
  areas.resize(1 + section.regions.size() + section.holes.size());
  middle_ = middle_of(section);
  schema::under(schema::top_level("section"),
                [&] { areas[0].figure.draw(section, Point{} - middle_); });
  for (std::size_t i = 1; i < areas.size(); ++i) {
    const std::size_t regions = section.regions.size();
    const Part& part = i <= regions ? section.regions[i - 1] : section.holes[i - 1 - regions];
    const schema::Key key = key_of_area(section, i);
    schema::under(key, [&] { areas[i].figure.draw(part, Point{part.x, part.y} - middle_); });
  }
}

void Model::nest(const Section& section) {
  const std::size_t solid = 1 + section.regions.size();
  for (std::size_t i = 1; i < areas.size(); ++i) {
    const PlaneShape& figure = areas[i].figure;
    if (outline().place_of(figure) != Place::inside) {
      schema::refuse(key_of_area(section, i), "does not lie wholly inside the section's outline");
    }
    std::size_t parent = 0;
    for (std::size_t j = 1; j < areas.size(); ++j) {
      if (j == i) continue;
      const PlaneShape& other = areas[j].figure;
      const Place place = other.place_of(figure);
      if (place == Place::outside) continue;
      const bool surrounds = figure.place_of(other) == Place::inside;
      if (place == Place::crossing && surrounds) continue;
      if (place == Place::crossing || surrounds || j >= solid) {
        schema::refuse(key_of_area(section, i),
                       "overlaps " + key_of_area(section, j).path() +
                           "; it must lie beside it, or wholly inside a larger region");
      }
      if (areas[parent].figure.place_of(other) == Place::inside) parent = j;
    }
    areas[i].parent = parent;
  }
  materials.resize(solid);
}

void Model::centre() {
  const auto net = [&] {
    AreaMoments sum = outline().moments();
    for (std::size_t i = materials.size(); i < areas.size(); ++i) {
      const AreaMoments hole = areas[i].figure.moments();
      sum = {sum.area - hole.area, sum.x - hole.x,   sum.y - hole.y,
             sum.yy - hole.yy,     sum.xx - hole.xx, sum.xy - hole.xy};
    }
    return sum;
  }();
  if (areas.size() > materials.size() && net.area < 1e-6 * outline().moments().area) {
    schema::refuse(schema::top_level("section.holes"), "leave no concrete");
  }
  gross_area = net.area;
  offset_ = {net.x / net.area, net.y / net.area};
  second_moment = net.yy - net.y * offset_.y;
  second_moment_y = net.xx - net.x * offset_.x;
  product_moment = net.xy - net.x * offset_.y;
  centroid = middle_ + offset_;
  for (Area& area : areas) area.figure.move(Point{} - offset_);
}

void Model::define_concrete(const Section& section, const Concrete& concrete) {
  const schema::Key own = schema::top_level("concrete");
  const bool is_cover = has_confined_region(section);
  schema::under(own, [&] { materials[0].define(concrete, is_cover); });
  warn_of_concrete_range(concrete, own, warnings);
  for (std::size_t i = 1; i < materials.size(); ++i) {
    const Region& region = section.regions[i - 1];
    const schema::Key key = key_of_area(section, i);
    if (region.confinement) {
      const Concrete& unconfined = region.concrete ? *region.concrete : concrete;
      const std::size_t before = warnings.size();
      schema::under(key, [&] { confine(materials[i], unconfined, region, warnings); });
      for (Warning& warning : std::span(warnings).subspan(before)) {
        if (warning.code == "assumed-ties") warning.message.insert(0, key.path() + ".confinement.");
      }
    } else if (region.concrete) {
      schema::under(key / "concrete", [&] { materials[i].define(*region.concrete, is_cover); });
    } else {
      schema::refuse(key, "needs a concrete or a confinement of its own");
    }
    if (region.concrete) warn_of_concrete_range(*region.concrete, key, warnings);
  }
  for (std::size_t i = 0; i < materials.size(); ++i) {
    if (materials[i].crushing_strain && extent(i, kUp)) return;
  }
  schema::refuse(own / "spalling_strain", "needs a region that does not spall, such as a core");
}

bool Model::assume_tabled_strains(const Section& section, const Concrete& concrete) {
  bool changed = false;
  for (std::size_t i = 0; i < materials.size(); ++i) {
    if (materials[i].confined) continue;
    if (const auto cut = within_table(i == 0 ? concrete : *section.regions[i - 1].concrete)) {
      materials[i].define(*cut, has_confined_region(section));
      changed = true;
    }
  }
  return changed;
}

void Model::place_bars(const Section& section, const Steel& steel) {
  check_steel(steel, schema::top_level("steel"));
  const double margin = 1e-6 * std::sqrt(gross_area);
  bar_area = 0;
  for (std::size_t i = 0; i < section.bars.size(); ++i) {
    const Bar& bar = section.bars[i];
    const schema::Key key = schema::item("section.bars", i);
    check_steel(bar, key);
    if (bar.area && bar.diameter) schema::refuse(key / "diameter", "cannot be given beside area");
    if (!bar.area && !bar.diameter)
      schema::refuse(key / "area", "is missing; give it or a diameter");
    const double area = bar.area ? *bar.area : std::numbers::pi / 4 * *bar.diameter * *bar.diameter;

    const Point at = local({bar.x, bar.y});
    const auto misplaced = [&](const std::string& where) {
      schema::refuse(
          key, "at x = " + schema::text(bar.x) + ", y = " + schema::text(bar.y) + " lies " + where);
    };
    if (!(outline().depth_of(at) > margin)) misplaced("outside the outline, or on it");
    std::size_t home = 0;
    for (bool deeper = true; std::exchange(deeper, false);) {
      for (std::size_t j = 1; j < areas.size() && !deeper; ++j) {
        deeper = areas[j].parent == home && areas[j].figure.depth_of(at) > -margin;
        if (deeper) home = j;
      }
    }
    if (home >= materials.size()) misplaced("in " + key_of_area(section, home).path());
    fibres.push_back({at, area, law_of(bar, steel, key),
                      section.bars_displace_concrete ? &materials[home].law : nullptr});
    if (const auto end = bar.ultimate_strain ? bar.ultimate_strain : steel.ultimate_strain) {
      tension_limits.push_back({at, -*end, Limit::steel});
    }
    bar_area += area;
  }
  if (bar_area >= gross_area || (bar_area > 0 && bar_area < 1e-9 * gross_area)) {
    schema::refuse(schema::top_level("section.bars"),
                   "have an area of " + schema::text(bar_area, 6) + " mm^2, which does not suit " +
                       schema::text(gross_area, 6) + " mm^2 of concrete");
  }
}

void Model::warn_of_untried_confinement(const Section& section) {
  const auto is_confined = [&](std::size_t area) { return area > 0 && materials[area].confined; };
  for (std::size_t i = 1; i < areas.size(); ++i) {
    std::size_t around = areas[i].parent.value_or(0);
    while (around > 0 && !is_confined(around)) around = areas[around].parent.value_or(0);
    if (around == 0) continue;
    const std::string inner = key_of_area(section, i).path();
    const std::string outer = key_of_area(section, around).path();
    std::string message;
    if (i >= materials.size()) {
      message.append(outer).append(" is hollow (").append(inner);
      message +=
          "), but follows the law of a solid core. Nothing confines its inner face, so its "
          "strength and its ductility are overstated";
    } else {
      message.append(inner).append(" lies inside ").append(outer);
      message +=
          ", but does not feel its confinement: each follows its own law alone. The inner "
          "concrete's strength and ductility are understated, and a capacity design that "
          "needs an upper bound of the strength cannot rest on them";
    }
    warnings.push_back({"untried-confinement", message});
  }
}

double Model::second_moment_toward(Direction direction) const {
  const auto [c, s] = direction;
  return c * c * second_moment + 2 * c * s * product_moment + s * s * second_moment_y;
}

void Model::creep(double factor) {
  if (factor == 1) return;
  for (ConcreteMaterial& material : materials) material.stretch(factor);
}

std::optional<Extent> Model::extent(std::size_t material, Direction direction) const {
  const Extent whole = areas[material].figure.extent(direction);
  const double sliver = 1e-6 * whole.length();
  // The first level past `from` at which a figure has a corner or an end.
  const auto next_level = [&](double from, double sense) {
    double next = kInfinity;
    const auto consider = [&](double level) {
      if (sense * (level - from) > sliver) next = std::min(next, sense * level);
    };
    for_each_figure(material, [&](const PlaneShape& figure, double /*sign*/) {
      for (const Point corner : figure.corners) consider(direction.along(corner));
      if (!figure.is_circle()) return;
      for (const double end : {-1, 1})
        consider(direction.along(figure.centre) + end * figure.radius);
    });
    return sense * next;
  };
  const auto first_concrete = [&](double level, double sense) -> std::optional<double> {
    double next = next_level(level, sense);
    while (std::isfinite(next)) {
      double width = 0;
      for_each_figure(material, [&](const PlaneShape& figure, double sign) {
        width += sign * figure.width_at(direction, std::lerp(level, next, 0.4));
      });
      if (width > sliver) return level;
      level = std::exchange(next, next_level(next, sense));
    }
    return std::nullopt;
  };
  if (areas.size() == 1) return whole;
  const auto low = first_concrete(whole.low, 1);
  const auto high = first_concrete(whole.high, -1);
  return low && high ? std::optional(Extent{*low, *high}) : std::nullopt;
}

}  // namespace ductilis::section
