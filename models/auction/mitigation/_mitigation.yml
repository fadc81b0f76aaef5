models:
  - name: resource_controllers
    description: >-
      Each resource under each entity that controls it, with the ICAP and UCAP that count against the entity.
    data_tests: [grain: {arguments: {columns: [obligation_period, resource_id, entity_id]}}]
    config:
      meta:
        section: 2021 auction design ss. 6.1, 6.2
        assumptions:
          - kind: reading
            text: >-
              Contracted, rate-regulated and other excluded resources do not count toward the small fish
              threshold.

  - name: tested_areas
    description: The eligible resources in each area that has a pivotal supplier test.
    data_tests: [grain: {arguments: {columns: [obligation_period, area_kind, area, resource_id]}}]
    config:
      meta:
        section: 2021 auction design ss. 6.2.3, 6.2.4
