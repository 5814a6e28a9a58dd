"""What the verdicts on a section's strength leave out, and what they rest on."""

from collections.abc import Iterator

from ductilis.section._generated import Section


def strips_not_checked(section: Section) -> Iterator[str]:
    if section.strips:
        yield "the anchorage of the strips, and debonding at their ends"


def section_assumptions(section: Section) -> Iterator[str]:
    if section.held_sideways:
        yield "a slab or a wall keeps the member from bending about y"
    for index, strip in enumerate(section.strips):
        name = f"section.strips.{index}"
        if strip.crack_model == "none":
            yield f"{name} cannot debond"
        elif strip.debonding_strain is None:
            model = strip.crack_model or "the lowest of the published models"
            far = ", far from its end" if strip.bond_length is None else ""
            yield f"in the checks, {name} debonds at a crack{far}, by {model}"
