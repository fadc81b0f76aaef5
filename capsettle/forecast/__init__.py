"""Looks ahead: the settlement models, run on projected extracts in a file that is thrown away."""

from capsettle.forecast.assumptions import Exposure, Sensitivity, Untried
from capsettle.forecast.forecasting import Forecast, ForecastTotal, forecast, project_period
from capsettle.forecast.margins import ForecastMargin
from capsettle.forecast.notices import suppose_notices

__all__ = [
    "Exposure",
    "Forecast",
    "ForecastMargin",
    "ForecastTotal",
    "Sensitivity",
    "Untried",
    "forecast",
    "project_period",
    "suppose_notices",
]
