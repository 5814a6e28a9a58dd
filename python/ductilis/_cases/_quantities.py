"""Annotations that carry a unit.

Written by scripts/generate from the C++ key tables. Edit those, and not this file.
"""

from typing import Annotated

import numpy as np
from msgspec import Meta
from numpy.typing import NDArray

Array = NDArray[np.float64]
NumberArray = Annotated[Array, Meta(extra={"unit": ""})]
Length = Annotated[float, Meta(extra={"unit": "mm"})]
LengthArray = Annotated[Array, Meta(extra={"unit": "mm"})]
Area = Annotated[float, Meta(extra={"unit": "mm^2"})]
AreaArray = Annotated[Array, Meta(extra={"unit": "mm^2"})]
SecondMoment = Annotated[float, Meta(extra={"unit": "mm^4"})]
SecondMomentArray = Annotated[Array, Meta(extra={"unit": "mm^4"})]
Curvature = Annotated[float, Meta(extra={"unit": "1/mm"})]
CurvatureArray = Annotated[Array, Meta(extra={"unit": "1/mm"})]
Force = Annotated[float, Meta(extra={"unit": "N"})]
ForceArray = Annotated[Array, Meta(extra={"unit": "N"})]
ForcePerLength = Annotated[float, Meta(extra={"unit": "N/mm"})]
ForcePerLengthArray = Annotated[Array, Meta(extra={"unit": "N/mm"})]
Moment = Annotated[float, Meta(extra={"unit": "N*mm"})]
MomentArray = Annotated[Array, Meta(extra={"unit": "N*mm"})]
MomentPerLength = Annotated[float, Meta(extra={"unit": "N*mm/mm"})]
MomentPerLengthArray = Annotated[Array, Meta(extra={"unit": "N*mm/mm"})]
BendingStiffness = Annotated[float, Meta(extra={"unit": "N*mm^2"})]
BendingStiffnessArray = Annotated[Array, Meta(extra={"unit": "N*mm^2"})]
Stress = Annotated[float, Meta(extra={"unit": "MPa"})]
StressArray = Annotated[Array, Meta(extra={"unit": "MPa"})]
Degrees = Annotated[float, Meta(extra={"unit": "deg"})]
DegreesArray = Annotated[Array, Meta(extra={"unit": "deg"})]
Radians = Annotated[float, Meta(extra={"unit": "rad"})]
RadiansArray = Annotated[Array, Meta(extra={"unit": "rad"})]
Temperature = Annotated[float, Meta(extra={"unit": "K"})]
TemperatureArray = Annotated[Array, Meta(extra={"unit": "K"})]
TemperatureGradient = Annotated[float, Meta(extra={"unit": "K/mm"})]
TemperatureGradientArray = Annotated[Array, Meta(extra={"unit": "K/mm"})]
PerTemperature = Annotated[float, Meta(extra={"unit": "1/K"})]
PerTemperatureArray = Annotated[Array, Meta(extra={"unit": "1/K"})]
Celsius = Annotated[float, Meta(extra={"unit": "degC"})]
CelsiusArray = Annotated[Array, Meta(extra={"unit": "degC"})]
Days = Annotated[float, Meta(extra={"unit": "day"})]
DaysArray = Annotated[Array, Meta(extra={"unit": "day"})]
Percent = Annotated[float, Meta(extra={"unit": "%"})]
PercentArray = Annotated[Array, Meta(extra={"unit": "%"})]
