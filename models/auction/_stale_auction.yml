models:
  - name: stale_auction
    description: >-
      A later run has changed a settled test that the auction's PAF rests on. `run` and `auction` both look for it,
      so it comes and goes with either.
    config: {meta: {scope: {rows: resource_id in $auction_resources}}}
