models:
  - name: missing_interval_price
    description: An import or a start has a quantity in an interval with no price.

  - name: missing_intertie_offer
    description: An import has a quantity, but not the offer that costs it.

  - name: quantity_beyond_offer
    description: An import's quantity is more than the last pair of its offer.
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)

  - name: falling_offer_price
    description: An import offer's price falls as its quantity rises.
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)

  - name: invalid_section
    description: A non-hourly amount names a section that capsettle computes, or none of the rule.
    config:
      meta:
        section: Ch. 9 s. 4.8 (2006)

  - name: invalid_run_time
    description: A start ends no later than it synchronized, or more than 31 days later.

  - name: day_ahead_name_differs_in_case
    description: Two participants, groups or places in the day-ahead extracts differ only in letter case.
