"""The tie rule of 2026: laminations at one price share what the solver cleared of them.

Steps only move between laminations of one price and season, so each season's total and cost, and with them
welfare, stay as the solver proved them. A small model of each tie says which moves the offers and limits allow.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import LinearExpr, LinearExprT

from capsettle.auction.market import LEAST_AWARD, Award, Limit, Market
from capsettle.auction.program import OutOfTime, run_solver


@dataclass(frozen=True)
class _Claim:
    """A lamination that can clear more or less while the rest of its resource's award stays."""

    resource_id: str
    offer_id: str
    below: int
    size: int
    cleared: int
    is_partial: bool

    @property
    def least(self) -> int:
        """The least that it can clear, short of nothing."""
        return max(1, LEAST_AWARD - self.below) if self.is_partial else self.size

    @property
    def domain(self) -> cp_model.Domain:
        may_be_nothing = not 0 < self.below < LEAST_AWARD
        return cp_model.Domain.from_intervals([[0, 0]] * may_be_nothing + [[self.least, self.size]])


def share_ties(market: Market, awards: Iterable[Award], deadline: float) -> tuple[Award, ...]:
    """The awards, sorted, with each tie of the market's `sharing_periods` shared."""
    held = {(award.period, award.resource_id): award for award in awards}
    for period in sorted(market.sharing_periods):
        for claims in _ties(market, period, held):
            limits = [limit for limit in market.limits if limit.period == period]
            for claim, steps in _Tie(claims, limits, held.values(), deadline).shared().items():
                held[period, claim.resource_id] = Award(
                    period, claim.resource_id, claim.offer_id, claim.below + steps
                )
    return tuple(sorted(award for award in held.values() if award.steps))


def _ties(market: Market, period: str, held: Mapping[tuple[str, str], Award]) -> Iterable[list[_Claim]]:
    """The claims at each price, earliest first, as `held` stands when that price's turn comes.

    A contingent lamination has none, since it could not change without the other season.
    """
    offers = [offer for offer in market.offers if list(offer.laminations) == [period]]
    offers.sort(key=lambda offer: (offer.submitted_at or datetime.max, offer.resource_id, offer.offer_id))
    by_price = defaultdict(list)
    for offer in offers:
        below = 0
        for lamination in offer.laminations[period]:
            if lamination.steps >= LEAST_AWARD:
                by_price[lamination.price].append((offer, below, lamination))
            below = lamination.steps
    for price in sorted(by_price):
        claims: dict[str, _Claim] = {}
        for offer, below, lamination in by_price[price]:
            award = held.get((period, offer.resource_id))
            steps = award.steps if award else 0
            if below <= steps <= lamination.steps and not (
                award and steps and award.offer_id != offer.offer_id
            ):
                size = lamination.steps - below
                claim = _Claim(
                    offer.resource_id, offer.offer_id, below, size, steps - below, lamination.is_partial
                )
                claims.setdefault(offer.resource_id, claim)
        tied = list(claims.values())
        if len(tied) > 1 and 0 < sum(claim.cleared for claim in tied) < sum(claim.size for claim in tied):
            yield tied


def _shares(claims: Sequence[_Claim], pool: int) -> dict[_Claim, int]:
    """The rule itself: equal shares, then by what each still offers, and the rest to the earliest."""
    shares = {claim: min(claim.size, pool // len(claims)) for claim in claims}
    left = pool - sum(shares.values())
    unmet = sum(claim.size - steps for claim, steps in shares.items())
    for claim in claims:
        shares[claim] += left * (claim.size - shares[claim]) // (unmet or 1)
    left = pool - sum(shares.values())
    for claim in claims:
        rest = min(left, claim.size - shares[claim])
        shares[claim] += rest
        left -= rest
    return shares


class _Tie:
    """Each decision narrows the model, and none is taken that would leave it without a solution."""

    def __init__(self, claims: list[_Claim], limits: list[Limit], awards: Collection[Award], deadline: float):
        self._claims, self._deadline = claims, deadline
        self._model = cp_model.CpModel()
        self._steps = {claim: self._model.new_int_var_from_domain(claim.domain, "") for claim in claims}
        self._decided: dict[_Claim, int] = {}
        self._model.add(self._total(claims) == sum(claim.cleared for claim in claims))
        self._areas: list[list[_Claim]] = []
        for limit in limits:
            inside = [claim for claim in claims if claim.resource_id in limit.resource_ids]
            if 0 < len(inside) < len(claims):
                total = sum(
                    award.steps
                    for award in awards
                    if award.period == limit.period and award.resource_id in limit.resource_ids
                )
                within = total - sum(claim.cleared for claim in inside) + self._total(inside)
                # A minimum that is missed already may be missed by no more.
                self._model.add(within >= min(limit.least, total))
                if limit.most is not None:
                    self._model.add(within <= limit.most)
                self._areas.append(inside)
        self._areas.sort(key=lambda area: [claim.resource_id for claim in area])

    def shared(self) -> dict[_Claim, int]:
        groups = [self._claims]
        while groups:
            if claims := [claim for claim in groups.pop(0) if claim not in self._decided]:
                groups = self._advance(claims) + groups
        return self._decided

    def _advance(self, claims: list[_Claim]) -> list[list[_Claim]]:
        """Take one decision on claims whose total is settled. Returns the groups that are still to share."""
        pool = self._most(self._total(claims))
        parts = [[claim for claim in area if claim in claims] for area in self._areas]
        spans = [
            (part, -self._most(-self._total(part)), self._most(self._total(part)))
            for part in parts
            if 0 < len(part) < len(claims)
        ]
        # Claims on the two sides of a limit do not compete if nothing can cross it.
        for part, least, most in spans:
            if least == most:
                return _split(claims, part)

        uncovered = [claim for claim in claims if not claim.is_partial and claim.size > pool // len(claims)]
        if uncovered:
            # They keep only what the others cannot take in their place.
            self._decide(uncovered, self._total(uncovered))
            return [claims]

        shares = _shares(claims, pool)
        breaches = []
        for part, least, most in spans:
            wanted = sum(shares[claim] for claim in part)
            allowed = min(max(wanted, least), most)
            if allowed != wanted:
                breaches.append((Fraction(min(wanted, allowed), max(wanted, allowed)), allowed, part))
        if breaches:
            # The worst breach goes first, since holding it to its limit may mend the others.
            _, allowed, part = min(breaches, key=lambda breach: breach[0])
            self._model.add(self._total(part) == allowed)
            return _split(claims, part)

        if self._drop_short(claims, pool):
            return [claims]
        if self._allows(shares):
            self._fix(shares)
        else:
            self._decide(claims, self._distance(shares))
        return []

    def _drop_short(self, claims: list[_Claim], pool: int) -> bool:
        """While a share would be an award under 1 MW, the latest such claim that can be spared gets nothing."""
        kept = list(claims)
        while kept:
            shares = _shares(kept, pool)
            short = (claim for claim in reversed(kept) if claim.below + shares[claim] < LEAST_AWARD)
            dropped = next((claim for claim in short if self._allows({claim: 0})), None)
            if dropped is None:
                break
            self._fix({dropped: 0})
            kept.remove(dropped)
        return len(kept) < len(claims)

    def _decide(self, claims: list[_Claim], cost: LinearExprT) -> None:
        """At the least cost, and then with the most for each in turn."""
        self._model.add(cost == -self._most(-cost))
        for claim in claims:
            self._fix({claim: self._most(self._steps[claim])})

    def _distance(self, shares: Mapping[_Claim, int]) -> LinearExprT:
        gaps = [self._model.new_int_var(0, claim.size, "") for claim in shares]
        for gap, (claim, steps) in zip(gaps, shares.items(), strict=True):
            self._model.add_abs_equality(gap, self._steps[claim] - steps)
        return LinearExpr.sum(gaps)

    def _fix(self, shares: Mapping[_Claim, int]) -> None:
        self._decided |= shares
        for claim, steps in shares.items():
            self._model.add(self._steps[claim] == steps)

    def _total(self, claims: Iterable[_Claim]) -> LinearExprT:
        return LinearExpr.sum([self._steps[claim] for claim in claims])

    def _allows(self, shares: Mapping[_Claim, int]) -> bool:
        model = self._model.clone()
        for claim, steps in shares.items():
            model.add(self._steps[claim] == steps)
        return self._solved(model) is not None

    def _most(self, total: LinearExprT) -> int:
        model = self._model.clone()
        model.maximize(total)
        solver = self._solved(model)
        assert solver is not None, "no decision leaves the model without a solution"
        return solver.value(total)

    def _solved(self, model: cp_model.CpModel) -> cp_model.CpSolver | None:
        solver, status = run_solver(model, self._deadline)
        if status not in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
            raise OutOfTime
        return solver if status == cp_model.OPTIMAL else None


def _split(claims: list[_Claim], part: list[_Claim]) -> list[list[_Claim]]:
    return [part, [claim for claim in claims if claim not in part]]
