models:
  - name: invalid_contingent_buyout
    description: A buy-out of a contingent obligation that is not in full, or whose claw-back lacks a zonal price.
