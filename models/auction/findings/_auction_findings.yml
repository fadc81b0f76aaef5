models:
  - name: auction_findings
    description: >-
      Everything that the auction found. `billing_period` holds the obligation period, or else `auction`, so
      that none is taken for a month's.
