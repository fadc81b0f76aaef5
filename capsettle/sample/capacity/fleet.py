"""The sample's resources and who holds them."""

from dataclasses import dataclass
from decimal import Decimal

from capsettle.sample.capacity.seasons import STORY, Season, Year

# `units` counts the delivery points. A season's MW is cleared UCAP, and 0 is no obligation.
_ROSTER = """
name                participant        zone       type               units  summer  winter  derate  virtual
BIRCH_GAS           MOONBEAM_POWER     West       generation         2      112.0   121.0   0.92    no
CEDAR_GAS           MOONBEAM_POWER     Toronto    generation         1      84.5    90.0    0.90    no
HEMLOCK_PEAKER      MOONBEAM_POWER     Southwest  generation         1      46.0    48.0    0.94    no
LARCH_HYDRO         PADDLEWHEEL_HYDRO  Northeast  generation         3      36.0    42.0    0.80    no
SPRUCE_HYDRO        PADDLEWHEEL_HYDRO  Northwest  generation         1      18.4    0       0.80    no
TAMARACK_BIOMASS    PADDLEWHEEL_HYDRO  Northwest  generation         1      22.0    22.0    0.88    no
FIREFLY_BATTERY     JAMJAR_STORAGE     Essa       storage            1      19.0    19.0    0.95    no
GLOWWORM_BATTERY    JAMJAR_STORAGE     Ottawa     storage            2      9.5     9.5     0.95    no
LANTERN_BATTERY     JAMJAR_STORAGE     Toronto    storage            1      4.7     4.7     0.94    no
MILLSTONE_COGEN     GINGERBREAD_MILLS  Niagara    self_scheduling    1      12.6    14.4    0.90    no
HOTHOUSE_COGEN      GINGERBREAD_MILLS  West       self_scheduling    1      6.3     0       0.90    no
SNOWGOOSE_IMPORT    FLYWAY_TRADING     Ottawa     system_import      1      200.0   0       1       no
TERN_IMPORT         FLYWAY_TRADING     East       system_import      1      75.0    50.0    1       no
HERON_IMPORT        FLYWAY_TRADING     Niagara    generator_import   1      57.0    57.0    0.95    no
PLOVER_IMPORT       TUMBLEWEED_ENERGY  East       generator_import   1      38.0    38.0    0.95    no
ANVIL_FURNACE       TIN_SOLDIER_STEEL  Southwest  dispatchable_load  1      54.0    54.0    0.90    no
BELLOWS_SMELTER     TIN_SOLDIER_STEEL  Northeast  dispatchable_load  2      27.0    27.0    0.90    no
PAPERKITE_PULP      GINGERBREAD_MILLS  Northwest  dispatchable_load  1      17.0    17.0    0.85    no
KILN_CEMENT         TIN_SOLDIER_STEEL  East       hdr_ci             1      14.4    14.4    0.96    no
PEBBLE_QUARRY       TIN_SOLDIER_STEEL  Bruce      hdr_ci             2      5.7     0       0.95    no
DIMMER_TORONTO      DIMMER_SWITCH_DR   Toronto    hdr_ci             1      57.0    47.5    0.95    yes
DIMMER_SOUTHWEST    DIMMER_SWITCH_DR   Southwest  hdr_ci             1      38.0    34.2    0.95    yes
DIMMER_OTTAWA       DIMMER_SWITCH_DR   Ottawa     hdr_ci             1      11.4    0       0.95    yes
CATNAP_WEST         CATNAP_RESPONSE    West       hdr_ci             1      23.0    18.4    0.92    yes
CATNAP_NIAGARA      CATNAP_RESPONSE    Niagara    hdr_ci             1      9.2     9.2     0.92    yes
CATNAP_ESSA         CATNAP_RESPONSE    Essa       hdr_ci             1      13.8    0       0.92    yes
PORCHLIGHT_TORONTO  PORCHLIGHT_HOMES   Toronto    hdr_residential    1      8.1     0       0.90    yes
PORCHLIGHT_EAST     PORCHLIGHT_HOMES   East       hdr_residential    1      2.7     1.8     0.90    yes
"""

# The one resource whose obligations cleared as a contingent offer.
CONTINGENT = "FIREFLY_BATTERY"

# The interface by which an import reaches each zone.
_INTERFACES = {"Ottawa": "Quebec", "East": "Quebec", "Niagara": "New York"}


@dataclass(frozen=True)
class Resource:
    """`name` is the roster's, and `suffix` tells apart its copies at a larger scale."""

    name: str
    suffix: str
    participant: str
    zone: str
    type: str
    units: int
    summer_mw: Decimal
    winter_mw: Decimal
    derate_factor: Decimal
    is_virtual: bool
    year: Year = STORY

    @property
    def id(self) -> str:
        return self.name + self.suffix

    @property
    def is_hdr(self) -> bool:
        return self.type.startswith("hdr_")

    @property
    def bids(self) -> bool:
        return self.is_hdr or self.type == "dispatchable_load"

    @property
    def interface(self) -> str | None:
        return _INTERFACES[self.zone] if self.type.endswith("_import") else None

    @property
    def delivery_points(self) -> list[str]:
        if self.units == 1:
            return [self.id]
        return [f"{self.id}_U{unit + 1}" for unit in range(self.units)]

    @property
    def seasons(self) -> list[Season]:
        return [season for season in self.year.seasons if self.ucap_mw(season)]

    def ucap_mw(self, season: Season) -> Decimal:
        return self.summer_mw if season.kind == "summer" else self.winter_mw

    def unit_mw(self, season: Season) -> Decimal:
        """What each delivery point can do."""
        return (self.ucap_mw(season) / self.derate_factor / self.units).quantize(Decimal("0.1"))

    def installed_mw(self, season: Season) -> Decimal:
        return self.unit_mw(season) * self.units


def fleet(scale: int, year: Year = STORY) -> list[Resource]:
    roster = [line.split() for line in _ROSTER.strip().splitlines()[1:]]
    suffixes = ["", *(f"_{copy}" for copy in range(2, scale + 1))]
    return [
        Resource(
            name=name,
            suffix=suffix,
            participant=participant + suffix,
            zone=zone,
            type=resource_type,
            units=int(units),
            summer_mw=Decimal(summer),
            winter_mw=Decimal(winter),
            derate_factor=Decimal(derate),
            is_virtual=virtual == "yes",
            year=year,
        )
        for suffix in suffixes
        for name, participant, zone, resource_type, units, summer, winter, derate, virtual in roster
    ]


def named(resources: list[Resource], name: str) -> list[Resource]:
    """Every copy of one of the roster's resources."""
    return [resource for resource in resources if resource.name == name]
