"""Works out what `explain` prints, as a reader with a calculator would."""

import re
from decimal import Decimal
from fractions import Fraction

from capsettle.project import seed_rows
from capsettle.trace.lines import explain_current
from capsettle.trace.steps import steps_under

CHARGES = [row["charge"].lower() for row in seed_rows("charge_catalogue")]

_NUMBER = r"-?\d+(?:\.\d+)?"
_TOKEN = re.compile(rf"\s*(min\(|max\(|{_NUMBER}|[()×÷+−<≥,]|[A-Za-z$][\w$/']*)")
_OPENS_ARITHMETIC = re.compile(r"[-−(\d]|min\(|max\(")
_ARITHMETIC_IN_WORDS = re.compile(r"\d[^,;]*[×÷+−<≥=*] ?[(−-]*\d|(min|max)\(|[Σ{}]")


def _named(*kinds):
    return lambda step: [Fraction(each.value) for each in step.inputs if each.kind in kinds and each.value]


def _sum_of(*kinds):
    return lambda step: sum(_named(*kinds)(step))


def _mean_delivered(step):
    hours = _named("curtailment")(step) or _named("consumption")(step)
    return max(0, sum(hours) / len(hours))


def _unless_noted(kind, words):
    return lambda step: [
        Fraction(each.value)
        for each in step.inputs
        if each.kind == kind and words not in (each.formula or "")
    ]


# Words that say how a value comes from the steps under it.
WORDS = {
    "held capacity": _sum_of("movement"),
    "the bid": _sum_of("hourly_quantity"),
    "the offer": _sum_of("hourly_quantity"),
    "the least of the runs": lambda step: min(_unless_noted("run", "too late")(step)),
    "the control group's consumption": _sum_of("control_group"),
    "the mean over the test's hours": _mean_delivered,
    "the sum of the month's capacity lines": _sum_of("other_line"),
    "the cost, less Class A's part": _sum_of("capacity_cost", "other_line"),
}

# A figure in the formula of each of these kinds, or its value, is a total of the steps under it.
TOTALS = {
    "caap": _sum_of("paid_day"),
    "caac": _sum_of("short_hour"),
    "cacd": _sum_of("priced_day"),
    "caipa": _sum_of("other_line"),
    "caboc": _sum_of("buyout_day", "claw_back_day"),
    "run": _sum_of("pair", "carried_offer"),
    "meter": lambda step: _sum_of("reading", "estimate", "correction")(step) / 1000,
    "baseline_day": _sum_of("meter"),
    "control_group": _sum_of("meter"),
    "standard_baseline": lambda step: (
        sum(_unless_noted("baseline_day", "not among")(step)) + _sum_of("control_group")(step)
    ),
    "owed": lambda step: -_sum_of("other_line", "adjusted_payment")(step),
    "surplus_day": lambda step: sum(
        Fraction(hour.value) - _sum_of("cco")(hour) for hour in step.inputs if hour.kind == "rac"
    ),
    "rt_guarantee": _sum_of("rt_profit"),
    "da_guarantee": _sum_of("da_profit"),
    "adjusted_guarantee": _sum_of("adjusted_profit"),
    "start_revenue": _sum_of("start_interval"),
    "hour_withdrawals": _sum_of("withdrawal"),
    "husa": _sum_of("market_amount", "shared_line"),
    "payout": _sum_of("share_pay", "capped_charge", "fixed_pay", "energy_pay"),
    "share_pay": _sum_of("meter_share"),
    "charge_cap": lambda step: _sum_of("share_pay")(step) if "×" in step.formula else Fraction(step.value),
    "performance": _sum_of("site_curtailment", "meter_curtailment"),
    "site_ratio": _sum_of("site_curtailment"),
    "energy_pay": lambda step: sum(max(0, each) for each in _named("site_curtailment")(step)),
}


def every_line(connection):
    """Every line that is billed, and some zero ones of each charge, explained."""
    # A line of CAACT has a whole season's hours under it.
    tables = " union all by name ".join(
        f"(from charges.{code} where rule_set is not null qualify amount <> 0 "
        f"or row_number() over (partition by amount = 0 order by line_id) <= {1 if code == 'caact' else 100})"
        for code in CHARGES
    )
    connection.execute(f"create or replace temp table every_line as {tables}")
    return explain_current(connection, "temp.every_line")


def untrue_steps(lines):
    """In words, the first step of each kind that does not come to its value."""
    faults = {}
    for step in steps_under(line.step for line in lines):
        if fault := fault_of(step):
            faults.setdefault(step.kind, f"{step.name} = {step.value}: {step.formula} ({fault})")
    return list(faults.values())


def fault_of(step):
    formula = step.formula or ""
    if step.kind in TOTALS and (total := TOTALS[step.kind](step)) not in _figures(step):
        return f"the steps under it add up to {float(total)}"
    if _OPENS_ARITHMETIC.match(formula):
        try:
            result, remark = _Reader(formula).read()
        except (ValueError, ZeroDivisionError) as error:
            return f"cannot be worked out: {error}"
        if not _agrees(result, step, remark):
            return f"comes to {result if isinstance(result, tuple) else float(result)}"
    else:
        remark = formula
        if step.kind in CHARGES and Decimal(step.value) != 0:
            return "an amount has no arithmetic"
        if formula in WORDS and not _agrees(WORDS[formula](step), step, ""):
            return "the steps under it give another value"
    return "its words hide arithmetic" if _ARITHMETIC_IN_WORDS.search(remark) else None


def _figures(step):
    return [Fraction(each) for each in re.findall(_NUMBER, f"{step.value} {step.formula}")]


def _agrees(result, step, remark):
    if isinstance(result, tuple):
        left, sign, right = result
        return (left < right) == (sign == "<") == (step.value == "failed")
    value = Fraction(step.value)
    if "largest remainders" in remark:
        return abs(result - value) < Fraction(1, 100)
    if step.kind == "baseline":
        # Its standard is shown to six places, so the product can lie just across a tie from the exact one.
        return abs(result - value) <= Fraction(1, 2000) + Fraction(1, 10**6)
    if step.kind == "site_baseline":
        # So is this one's, and the product is too.
        return abs(result - value) <= Fraction(2, 10**6)
    # Trailing zeros are not shown, but for those of cents. Nothing else is rounded to fewer than three places.
    shown = len(step.value.partition(".")[2])
    places = 2 if shown == 2 and (step.unit or "").startswith("$") else max(shown, 3)
    units = int(abs(result) * 10**places + Fraction(1, 2))
    return Fraction(units if result >= 0 else -units, 10**places) == value


class _Reader:
    """Reads arithmetic exactly, up to a comma outside brackets. Words after a number are its label."""

    def __init__(self, text):
        self.rest = text

    def read(self):
        result = self._sum()
        if sign := self._take("<", "≥"):
            result = (result, sign, self._sum())
        if self.rest and not self._take(","):
            raise ValueError(f"stopped at {self.rest!r}")
        return result, self.rest

    def _sum(self):
        result = self._product()
        while sign := self._take("+", "−"):
            result += self._product() * (1 if sign == "+" else -1)
        return result

    def _product(self):
        result = self._factor()
        while sign := self._take("×", "÷"):
            result = result * self._factor() if sign == "×" else result / self._factor()
        return result

    def _factor(self):
        if self._take("−"):
            return -self._factor()
        if opening := self._take("min(", "max(", "("):
            values = [self._sum()]
            while opening != "(" and self._take(","):
                values.append(self._sum())
            if not self._take(")"):
                raise ValueError(f"no closing bracket at {self.rest!r}")
            result = max(values) if opening == "max(" else min(values)
        elif re.fullmatch(_NUMBER, self._next()):
            result = Fraction(self._take(self._next()))
        else:
            raise ValueError(f"no number at {self.rest!r}")
        while re.fullmatch(r"[A-Za-z$][^(]*", self._next()):
            self._take(self._next())
        return result

    def _next(self):
        token = _TOKEN.match(self.rest)
        return token[1] if token else ""

    def _take(self, *tokens):
        token = self._next()
        if token not in tokens:
            return None
        self.rest = self.rest.lstrip().removeprefix(token)
        return token
