name: capsettle
profile: capsettle
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]

flags:
  send_anonymous_usage_stats: false

seeds:
  capsettle:
    +schema: reference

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
    marts:
      +schema: marts
      +contract: {enforced: true}
      reconciliation:
        +materialized: ephemeral
        +contract: {enforced: false}
