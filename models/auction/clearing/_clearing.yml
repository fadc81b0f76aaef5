models:
  - name: cleared_laminations
    description: >-
      What cleared of each lamination, and the smallest steps by which its award could rise into it or fall out of
      it.
    data_tests: [grain: {arguments: {columns: [obligation_period, resource_id, offer_id, lamination]}}]

  - name: limit_totals
    description: What cleared under each limit.
    data_tests: [grain: {arguments: {columns: [limit_id]}}]

  - name: limited_laminations
    description: Each lamination under each limit, and whether the limit keeps it out or forces it in.
    data_tests: [grain: {arguments: {columns: [limit_id, resource_id, offer_id, lamination]}}]

  - name: tied_laminations
    description: The laminations that shared the last MW with others at their price.
    data_tests: [grain: {arguments: {columns: [obligation_period, resource_id, offer_id, lamination]}}]
    config:
      meta:
        assumptions:
          - kind: reported
            text: >-
              From 2026-summer, tied laminations each get an equal share, and then a part of what is left in
              proportion to what they still offer. Both are rounded down to 0.1 MW.
            override: Set `tie_rule` to 2024.
          - kind: assumed
            text: >-
              In a shared tie, what rounding leaves goes to the earliest offer. A full lamination takes part only
              if the equal share covers it, and a contingent one never does. Welfare and every limit, the least
              award of 1 MW included, come before the shares.
            override: Set `tie_rule` to 2024.

  - name: limit_effects
    description: The prices of the laminations that each limit keeps out, accepts and forces in.
    data_tests: [grain: {arguments: {columns: [limit_id]}}]
    config:
      meta:
        section: 2021 auction design s. 8.2
        assumptions:
          - kind: reading
            text: >-
              A maximum that keeps out a lamination priced below the enclosing price sets the price at the
              cheapest such, but not below an accepted one. A minimum that forces in one priced above it sets the
              price at the dearest such.

  - name: zone_prices
    description: Each zone's price, with the limits that set it.
    data_tests: [grain: {arguments: {columns: [obligation_period, zone]}}]
    config:
      meta:
        section: 2021 auction design s. 8.2
        assumptions:
          - kind: reading
            text: Zone groups are priced from the Ontario price, and zones from their group's.
          - kind: assumed
            text: >-
              A zone in several groups starts from the highest price that a group's minimum sets, or else the
              lowest that a group's maximum sets.
