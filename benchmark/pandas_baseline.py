"""What an analyst might write in pandas: availability payments and charges, and C&I baselines.

It knows the benchmark's market and no other: no transfers, tests, outages or checks, and floats for money. With
`--by-month` it takes more care, and holds only a month of readings at a time.
"""

import json
import sys
from pathlib import Path

import pandas as pd

HOLIDAYS = pd.to_datetime(
    [
        "2024-03-29",
        "2024-04-01",
        "2024-05-20",
        "2024-07-01",
        "2024-08-05",
        "2024-09-02",
        "2024-09-30",
        "2024-10-14",
    ]
)
BUSINESS_DAYS = pd.bdate_range("2024-01-01", "2024-10-31").difference(HOLIDAYS)
SEASON = BUSINESS_DAYS[BUSINESS_DAYS.month >= 5]
WINDOW = range(13, 22)
CNPF = {5: 1, 6: 1.5, 7: 2, 8: 2, 9: 2, 10: 1}
HOUR = ["resource_id", "trading_date", "hour_ending"]


def read(folder: Path, name: str) -> pd.DataFrame:
    frame = pd.concat(map(pd.read_csv, sorted(folder.glob(f"{name}*.csv"))), ignore_index=True)
    if "trading_date" in frame:
        frame["trading_date"] = pd.to_datetime(frame["trading_date"])
    return frame


def availability(folder: Path, offers: pd.DataFrame) -> dict[str, float]:
    fleet = (
        read(folder, "resources").merge(read(folder, "obligations")).merge(read(folder, "clearing_prices"))
    )
    is_bid = offers["resource_id"].isin(fleet.loc[fleet["resource_type"] == "hdr_ci", "resource_id"])
    counted = offers[~is_bid | offers["price"].between(100, 2000, inclusive="neither")]
    offered = counted.groupby([*HOUR, "stage"])["quantity_mw"].max().groupby(HOUR).min().reset_index()

    window = pd.MultiIndex.from_product([SEASON, WINDOW], names=HOUR[1:]).to_frame(index=False)
    hours = fleet.merge(window, how="cross").merge(offered, how="left").fillna({"quantity_mw": 0})
    hours = hours.merge(read(folder, "standby_notices").assign(on_standby=1), how="left")
    is_assessed = (hours["resource_type"] != "hdr_ci") | hours["on_standby"].notna()
    hourly_price = hours["price"] / len(WINDOW)
    shortfall = (hours["cleared_ucap_mw"] - hours["quantity_mw"]).clip(lower=0) * is_assessed
    hours["charge"] = -shortfall * hourly_price * hours["trading_date"].dt.month.map(CNPF)
    return {
        "CAAP": (hours["cleared_ucap_mw"] * hourly_price).sum(),
        "CAAC": hours.groupby(HOUR[:2])["charge"].sum().round(2).sum(),
    }


def hourly_mwh(folder: Path, by_month: bool) -> "pd.Series[float]":
    owners = read(folder, "contributors").set_index("meter_id")["resource_id"]

    def summed(paths: list[Path]) -> "pd.Series[float]":
        types = {"meter_id": "category", "hour_ending": "int8", "interval": "int8"}
        readings = pd.concat(
            (pd.read_csv(path, dtype=types, parse_dates=["trading_date"]) for path in paths),
            ignore_index=True,
        )
        sums = readings.groupby(["meter_id", *HOUR[1:]], observed=True)["kwh"].sum().reset_index()
        sums["resource_id"] = sums["meter_id"].map(owners).astype(str)
        return sums.groupby(HOUR)["kwh"].sum() / 1000

    paths = sorted(folder.glob("meter_readings*.csv"))
    return pd.concat(summed([path]) for path in paths) if by_month else summed(paths)


def baselines(folder: Path, offers: pd.DataFrame, by_month: bool) -> float:
    consumption = hourly_mwh(folder, by_month).unstack("hour_ending")
    activations = read(folder, "activations")
    bids = offers[
        (offers["stage"] == "day_ahead") & offers["hour_ending"].isin(WINDOW) & (offers["quantity_mw"] > 0)
    ]
    bid_days = bids.groupby("resource_id")["trading_date"].unique()

    total = 0.0
    for resource, own in activations.groupby("resource_id"):
        days = consumption.loc[str(resource)]
        for day, first, last in own[["trading_date", "first_hour", "last_hour"]].to_numpy():
            earlier = BUSINESS_DAYS[day > BUSINESS_DAYS][-35:].difference(
                pd.DatetimeIndex(own["trading_date"])
            )
            kept = earlier[(earlier < SEASON[0]) | earlier.isin(bid_days[str(resource)])][-20:]
            standard = days.loc[kept].apply(lambda hour: hour.nlargest(15).mean())
            before = list(range(first - 4, first - 1))
            factor = min(1.2, max(0.8, days.loc[day][before].sum() / standard[before].sum()))
            total += (standard.loc[first:last] * factor).round(3).sum()
    return total


def main(folder: Path, by_month: bool) -> None:
    offers = read(folder, "energy_offers").rename(columns={"delivery_point": "resource_id"})
    print(json.dumps({**availability(folder, offers), "baseline": baselines(folder, offers, by_month)}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--by-month" in sys.argv)
