models:
  - name: enrolled_meters
    description: A resource's contributors on an activation day, or its delivery points if it never has any.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
