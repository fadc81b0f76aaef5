name: capsettle
profile: capsettle
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]

flags:
  send_anonymous_usage_stats: false

seeds:
  capsettle:
    +schema: reference
    +meta: {scope: public}
    auction:
      +tags: [auction]
      +schema: auction_steps

# `scope` says what a participant may see of a table or a finding. See docs/development.md.
models:
  capsettle:
    +materialized: table
    staging:
      +schema: staging
      +materialized: ephemeral
    reference:
      +schema: reference
      +meta: {scope: public}
    variables:
      +schema: variables
      +contract: {enforced: true}
      +meta: {scope: {rows: resource_id in $resources}}
      day_ahead:
        +meta: {scope: {rows: participant_id = $participant}}
    charges:
      +schema: charges
      +contract: {enforced: true}
      +meta: {scope: {rows: participant_id = $participant}}
    findings:
      +schema: findings
      +materialized: ephemeral
      # A table, so that the auction can rebuild marts.findings without settling anything.
      settlement_findings:
        +materialized: table
      warnings: &about_a_resource
        +meta: {scope: {rows: resource_id in $resources}}
        day_ahead:
          +meta:
            scope:
              rows: (resource_id, value) in (select (delivery_point, start_id) from ${raw.generator_starts})
      notes: *about_a_resource
    auction:
      +tags: [auction]
      +schema: auction_steps
      staging:
        +materialized: ephemeral
      findings:
        +materialized: ephemeral
        warnings: &about_an_entrant
          +meta: {scope: {rows: resource_id in $auction_resources}}
        notes: *about_an_entrant
      marts:
        +schema: marts
        +contract: {enforced: true}
    marts:
      +schema: marts
      +contract: {enforced: true}
      reconciliation:
        +materialized: ephemeral
        +contract: {enforced: false}
