name: capsettle
profile: capsettle
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]

flags:
  send_anonymous_usage_stats: false

seeds:
  capsettle:
    +schema: reference
    auction:
      +tags: [auction]
      +schema: auction_steps

models:
  capsettle:
    +materialized: table
    staging:
      +schema: staging
      +materialized: ephemeral
    reference:
      +schema: reference
    variables:
      +schema: variables
      +contract: {enforced: true}
    charges:
      +schema: charges
      +contract: {enforced: true}
    findings:
      +schema: findings
      +materialized: ephemeral
      # A table, so that the auction can rebuild marts.findings without settling anything.
      settlement_findings:
        +materialized: table
    auction:
      +tags: [auction]
      +schema: auction_steps
      staging:
        +materialized: ephemeral
      findings:
        +materialized: ephemeral
      marts:
        +schema: marts
        +contract: {enforced: true}
    marts:
      +schema: marts
      +contract: {enforced: true}
      reconciliation:
        +materialized: ephemeral
        +contract: {enforced: false}
