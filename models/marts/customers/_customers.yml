anchors:
  - &participant_id {name: participant_id, data_type: varchar, description: The aggregator.}
  - &customer_id {name: customer_id, data_type: varchar, description: The customer.}
  - &billing_period {name: billing_period, data_type: varchar, description: The month of the customer's statement.}
  - &resource_id {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
  - &meter_id {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
  - &site_name {name: site_name, data_type: varchar, description: "The site's name, or else its meter."}
  - &charge {name: charge, data_type: varchar, description: '{{ doc("charge") }}'}
  - &nominated_mw {name: nominated_mw, data_type: "decimal(20, 3)", description: The site's nomination.}
  - &ephemeral {materialized: ephemeral, contract: {enforced: false}}
  # Views, since `issue` changes the ledger without a run.
  - &meta
    scope: {rows: participant_id = $participant}
    empty_without: [raw.contributor_terms, ledger.statement_payouts]
  - &view {materialized: view, meta: *meta}

models:
  - name: issued_versions
    description: Each issued version, and what the release that issued it recorded.
    config: *ephemeral

  - name: balance_months
    description: >-
      The months that are settled or issued and the one after, each with the version that first issued it and the one
      that froze its customers' statements.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config: {materialized: view, schema: staging, contract: {enforced: false}}

  - name: site_names
    description: Each customer's latest name for each of its meters.
    config: *ephemeral

  - name: earlier_adjustments
    description: The restatements that fall to a month which an earlier release issued.
    config: *ephemeral

  - name: standing_payouts
    description: What each issued month's payouts now come to, where that is known. A month with none has one blank row.
    config: *ephemeral

  - name: customer_months
    description: Each customer's earnings, adjustments and holdback in every month, beside what the ledger has frozen.
    config: *ephemeral

  - name: customer_balances
    description: What each customer is to be paid in each month. A row does not change once its month is issued.
    data_tests: [grain: {arguments: {columns: [participant_id, customer_id, billing_period]}}]
    config:
      materialized: view
      meta:
        <<: *meta
        assumptions:
          - kind: assumed
            text: >-
              A customer's month earns what its first issued version paid. Any later change, issued or not, is an
              adjustment in the next month that has not been issued. A month that a run leaves with no lines at all is
              taken back only once it is issued so.
          - kind: assumed
            text: >-
              A holdback is each site's share of its month, netted over the customer's sites, and never more than the
              customer earned. None is kept from adjustments or in the season's last month.
          - kind: assumed
            text: A customer's HST is on what is payable, so the tax on a holdback is added when it is released.
          - kind: assumed
            text: >-
              A month that an earlier release issued has no holdback and no HST, and its debt is carried forward. Where
              no version of a month has recorded payouts, it is taken to have paid today's.
    columns:
      - *participant_id
      - *customer_id
      - *billing_period
      - {name: brought_forward, data_type: "decimal(20, 2)", description: What earlier months left owing. A debt is negative.}
      - {name: earned, data_type: "decimal(20, 2)", description: "The month's payouts, as first issued."}
      - {name: adjustments, data_type: "decimal(20, 2)", description: Changes to months that were already issued.}
      - {name: held_back, data_type: "decimal(20, 2)", description: What is kept of this month's earnings.}
      - {name: released, data_type: "decimal(20, 2)", description: The holdback that is paid out.}
      - {name: payable, data_type: "decimal(20, 2)", description: "What is to be paid, before tax. It is never negative."}
      - {name: carried_forward, data_type: "decimal(20, 2)", description: "The debt that is left, as a negative amount."}
      - {name: hst, data_type: "decimal(20, 2)", description: "The tax on what is payable, if the customer charges it."}
      - {name: total_to_pay, data_type: "decimal(20, 2)", description: What is payable and its tax.}
      - {name: still_held, data_type: "decimal(20, 2)", description: All the holdback that is kept at the month's end.}
      - {name: version, data_type: integer, description: The version that first issued the month. Null until one has.}
      - name: status
        data_type: varchar
        description: >-
          draft; issued; reconstructed, if an earlier release issued it or its version is lost; or not_settled, for the
          month that takes adjustments when all before it are issued.
      - {name: customer_name, data_type: varchar, description: "Its name in `customers`, or else its id."}
      - {name: hst_rate, data_type: "decimal(20, 10)", description: The rate of its HST. Null if it charges none.}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: release_period, data_type: varchar, description: "The season's last month, which releases its holdback."}

  - name: customer_site_lines
    description: What each site earned in a month by charge, with its terms. They add up to the balance's `earned`.
    data_tests:
      - grain:
          arguments: {columns: [participant_id, customer_id, billing_period, resource_id, meter_id, terms_date, charge]}
    config: *view
    columns:
      - *participant_id
      - *customer_id
      - *billing_period
      - *resource_id
      - *meter_id
      - *site_name
      - {name: terms_date, data_type: date, description: The first day of the terms. A reconstructed month has no terms.}
      - *charge
      - {name: pay_kind, data_type: varchar, description: "share, fixed or energy."}
      - *nominated_mw
      - {name: revenue_share, data_type: "decimal(12, 10)", description: The customer's share.}
      - {name: rate, data_type: "decimal(20, 2)", description: "For fixed pay in $/MW-day, and for energy in $/MWh."}
      - name: days
        data_type: integer
        description: For fixed pay the business days paid, and for a share the month's calendar days enrolled.
      - name: ratio
        data_type: decimal(20, 4)
        description: For fixed pay, the site's ratio in the season so far, rounded down. Null with no measured hour.
      - {name: factor, data_type: "decimal(12, 10)", description: What the fixed pay was multiplied by.}
      - {name: energy_mwh, data_type: "decimal(20, 6)", description: The curtailment that earned energy pay.}
      - {name: meter_amount, data_type: "decimal(20, 2)", description: "The meter's part of the lines, of which the share is taken."}
      - {name: uncapped_amount, data_type: "decimal(20, 2)", description: The amount before any cap.}
      - {name: cap_relief, data_type: "decimal(20, 2)", description: What the cap took off a charge.}
      - {name: amount, data_type: "decimal(20, 2)", description: Positive is owed to the customer.}
      - {name: charge_cap_share, data_type: "decimal(12, 10)", description: The terms' cap.}
      - {name: holdback_share, data_type: "decimal(12, 10)", description: The terms' holdback.}
      - {name: site_total, data_type: "decimal(20, 2)", description: The sum of the meter's amounts on this statement.}

  - name: customer_events
    description: What each of a customer's C&I sites did in each of the month's activations, on its own baseline.
    data_tests:
      - grain: {arguments: {columns: [participant_id, customer_id, billing_period, resource_id, meter_id, trading_date]}}
    config: *view
    columns:
      - *participant_id
      - *customer_id
      - *billing_period
      - *resource_id
      - *meter_id
      - *site_name
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("activation_kind") }}'}
      - {name: first_hour, data_type: integer, description: The first hour ending.}
      - {name: last_hour, data_type: integer, description: The last.}
      - {name: hours, data_type: integer, description: The activation's hours.}
      - {name: hours_measured, data_type: integer, description: Those that are complete and have a baseline.}
      - *nominated_mw
      - {name: baseline_mw, data_type: "decimal(20, 6)", description: Its mean baseline in the hours measured.}
      - {name: consumption_mw, data_type: "decimal(20, 6)", description: Its mean use in them.}
      - {name: delivered_mw, data_type: "decimal(20, 6)", description: Its mean curtailment in them.}
      - {name: delivered_ratio, data_type: "decimal(20, 4)", description: That as a part of its nomination.}

  - name: customer_adjustments
    description: Each change to an issued month, on the statement that pays it. They add up to the balance's `adjustments`.
    data_tests:
      - grain:
          arguments:
            columns: [participant_id, customer_id, billing_period, adjusted_period, resource_id, meter_id, charge]
    config: *view
    columns:
      - *participant_id
      - *customer_id
      - *billing_period
      - {name: adjusted_period, data_type: varchar, description: The earlier month.}
      - *resource_id
      - *meter_id
      - *site_name
      - *charge
      - {name: previous_amount, data_type: "decimal(20, 2)", description: What earlier statements gave for it.}
      - {name: amount, data_type: "decimal(20, 2)", description: What it now comes to.}
      - {name: adjustment, data_type: "decimal(20, 2)", description: The amount less the previous amount.}
