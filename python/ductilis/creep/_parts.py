"""The tables that describe a concrete and its surroundings."""

from collections.abc import Sequence
from typing import Literal

from ductilis._cases._schema import Celsius, Days, Length, Percent, Record, Stress

Model = Literal["en1992", "pisanty"]
CementClass = Literal["S", "N", "R"]


class Concrete(Record, frozen=True, kw_only=True):
    """Strengths are of cylinders for the model "en1992", and of cubes for "pisanty".

    `fcm` defaults to fck + 8 for cylinders and fck + 11 for cubes. `modulus` is the tangent at 28
    days, 1.05 Ecm, and is needed wherever a stress acts.
    """

    fck: Stress
    fcm: Stress | None = None
    cement_class: CementClass = "N"
    modulus: Stress | None = None


class Period(Record, frozen=True, kw_only=True):
    """A time at one temperature."""

    duration: Days
    temperature: Celsius


class Environment(Record, frozen=True, kw_only=True):
    """The periods of `temperature_history` follow each other from casting, and the last goes on."""

    relative_humidity: Percent
    drying_start: Days
    temperature_history: Sequence[Period] = ()


class Conditions(Record, frozen=True, kw_only=True):
    """All that one linear creep coefficient needs, as a table in another analysis's case.

    `notional_size` defaults to the member's own, and `age` to 70 years.
    """

    model: Model = "en1992"
    fck: Stress
    fcm: Stress | None = None
    cement_class: CementClass = "N"
    notional_size: Length | None = None
    relative_humidity: Percent
    loading_age: Days
    age: Days = 70 * 365.25
    temperature_history: Sequence[Period] = ()
