seeds:
  - name: capital_amortization
    description: >-
      The part of capital spending that an offer cap may count, by the spending's life. The last row holds for
      longer lives too. From Table 10 of the 2021 auction design.
    config:
      column_types: {life_years: integer, portion: "decimal(3, 2)"}

  - name: ontario_zones
    description: Ontario's ten electrical zones, so that a limit on one that has no resource is not taken for a slip.
