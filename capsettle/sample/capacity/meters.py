"""The meters behind each HDR resource, read over the weeks that its baselines look back on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from random import Random

from capsettle.sample.capacity import mishaps
from capsettle.sample.capacity.activations import Activation, activations_of, delivered_mw
from capsettle.sample.capacity.fleet import Resource
from capsettle.sample.extract import Extract, Row, days, is_weekday

# A weekday's load in hours ending 1 to 24, then a weekend's load, each as a percent of the weekday's peak.
_SHAPES = {
    "PLANT": ("78 77 77 78 80 86 94 98 100 100 99 97 98 100 99 98 96 95 94 92 90 86 82 80", 70),
    "OFFICES": ("42 41 41 41 44 52 68 84 93 97 99 100 100 100 99 97 93 85 76 68 60 52 46 43", 50),
    "STORES": ("45 44 44 44 46 50 60 72 85 92 96 98 99 100 100 100 99 98 96 92 82 64 52 47", 95),
    "HOMES": ("52 47 44 43 44 49 58 63 62 62 64 67 70 74 79 86 94 100 99 95 90 82 70 59", 100),
}
_PEAK_TO_CAPACITY = 3
_LOOK_BACK = timedelta(weeks=8)
_FIVE_MINUTE_RESOURCE = "KILN_CEMENT"


@dataclass(frozen=True)
class Meter:
    """`percent` is its part of the resource's load and of its response."""

    id: str
    shape: str
    percent: int
    is_control: bool = False


def extracts(resources: list[Resource]) -> Iterator[Extract]:
    hdrs = [resource for resource in resources if resource.is_hdr]
    yield Extract(
        "contributors",
        "meter_id first_date resource_id is_control",
        (
            (meter.id, r.year.summer.first_day, r.id, str(meter.is_control).lower())
            for r in hdrs
            if r.is_virtual
            for meter in _meters(r)
        ),
    )
    yield Extract(
        "contributor_outages",
        "meter_id started_at ended_at notified_date",
        (
            (_meters(r)[-1].id, f"{a.day} 00:00", f"{a.day} {a.hours[0] - 1:02}:00", a.day + timedelta(1))
            for r in hdrs
            for a in activations_of(r)
            if a.day == _day_of(mishaps.CONTRIBUTOR_OUTAGES, r)
        ),
    )
    yield Extract(
        "meter_readings",
        "meter_id trading_date hour_ending interval kwh quality",
        (row for resource in hdrs for meter in _meters(resource) for row in _readings(resource, meter)),
    )


def _meters(resource: Resource) -> list[Meter]:
    if not resource.is_virtual:
        return [Meter(point, "PLANT", 100 // resource.units) for point in resource.delivery_points]
    if resource.type == "hdr_residential":
        return [
            Meter(f"{resource.id}_HOMES", "HOMES", 100),
            Meter(f"{resource.id}_CONTROL", "HOMES", 8, is_control=True),
        ]
    parts = {"PLANT": 55, "STORES": 30, "OFFICES": 15}
    return [Meter(f"{resource.id}_{shape}", shape, percent) for shape, percent in parts.items()]


def _day_of(mishap: Mapping[str, date], resource: Resource) -> date | None:
    day = mishap.get(resource.name)
    return day and resource.year.day(day)


def _hour_of(mishap: Mapping[str, tuple[date, int]], resource: Resource) -> tuple[date, int] | None:
    hour = mishap.get(resource.name)
    return hour and (resource.year.day(hour[0]), hour[1])


def _readings(resource: Resource, meter: Meter) -> Iterator[Row]:
    random = Random(f"meter {meter.id}")
    activations = {activation.day: activation for activation in activations_of(resource)}
    gap = _hour_of(mishaps.METER_GAPS, resource) if meter == _meters(resource)[0] else None
    spike = estimate = dead_day = None
    if meter == _meters(resource)[-1]:
        spike, estimate = (
            _hour_of(each, resource) for each in (mishaps.METER_SPIKES, mishaps.ESTIMATED_READINGS)
        )
        dead_day = _day_of(mishaps.DEAD_METERS, resource)
    for day in sorted({day for last in activations for day in days(last - _LOOK_BACK, last)}):
        trading_date = day.isoformat()
        kwh_by_hour = _usual_kwh(resource, meter, day, random)
        if day in activations and not meter.is_control:
            kwh_by_hour |= _activated_kwh(resource, meter, activations[day], kwh_by_hour)
        if gap and gap[0] == day:
            del kwh_by_hour[gap[1]]
        if spike and spike[0] == day:
            kwh_by_hour[spike[1]] *= 100
        if day == dead_day:
            kwh_by_hour = dict.fromkeys(kwh_by_hour, 0)
        for hour, kwh in kwh_by_hour.items():
            if resource.name == _FIVE_MINUTE_RESOURCE:
                for interval, noise in enumerate(random.randbytes(12), start=1):
                    yield meter.id, trading_date, hour, interval, _jitter(kwh, noise) // 12, None
            else:
                yield (
                    meter.id,
                    trading_date,
                    hour,
                    None,
                    kwh,
                    "estimated" if (day, hour) == estimate else None,
                )


def _usual_kwh(resource: Resource, meter: Meter, day: date, random: Random) -> dict[int, int]:
    shape, weekend_percent = _SHAPES[meter.shape]
    peak_kw = (
        int(resource.installed_mw(resource.year.summer) * 1000) * _PEAK_TO_CAPACITY * meter.percent // 100
    )
    weather_percent = 94 + day.toordinal() * 5 % 13
    day_kw = peak_kw * weather_percent * (100 if is_weekday(day) else weekend_percent) // 100**2
    return {
        hour: _jitter(day_kw * int(percent) // 100, noise)
        for hour, percent, noise in zip(range(1, 25), shape.split(), random.randbytes(24), strict=True)
    }


def _activated_kwh(
    resource: Resource, meter: Meter, activation: Activation, usual_kwh: dict[int, int]
) -> dict[int, int]:
    """The hours of an activation's day that differ from the usual."""
    mw = delivered_mw(resource, activation.season, activation.kind, activation.scheduled_percent)
    cut_kwh = int(mw * 1000) * meter.percent // 100
    changed = {hour: usual_kwh[hour] - cut_kwh for hour in activation.hours}
    if activation.day == _day_of(mishaps.CONTRIBUTOR_OUTAGES, resource) and meter == _meters(resource)[-1]:
        changed |= dict.fromkeys(range(1, activation.hours[0]), 0)
    return changed


def _jitter(kwh: int, noise: int) -> int:
    """Moved by up to 0.64% either way, by a random byte."""
    return kwh + kwh * (noise - 128) // 20_000
