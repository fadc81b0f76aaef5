sources:
  - name: raw
    tables:
      - name: contributor_terms
        description: >-
          An aggregator's contract for a meter: a revenue share or a fixed rate. It holds until its last day, or a later
          row for that meter.
        config:
          meta:
            scope:
              rows: (meter_id, first_date) in (select (meter_id, terms_date) from ${marts.contributor_shares})
            key: [meter_id, first_date]
            template_for: [hdr_ci, hdr_residential]
            unknown_column: If it is a term of the contracts, the payouts leave it out.
        columns:
          - name: meter_id
            description: A contributor's meter, or a delivery point of a resource that has no contributors.
            config: {meta: {type: text, other_names: [meter]}}
          - name: first_date
            description: The first day of these terms.
            config: {meta: {type: date}}
          - name: customer_id
            description: Who is paid for it.
            config: {meta: {type: text}}
          - name: nominated_mw
            description: What the site has promised to curtail.
            config: {meta: {type: mw, min: 0}}
          - name: revenue_share
            description: The customer's part of the meter's payments and charges. Give this or `rate_per_mw_day`.
            config: {meta: &share {type: factor, min: 0, max: 1, optional: true}}
          - name: last_date
            description: The last day of these terms, if they end.
            config: {meta: {type: date, open_end: true, not_before: first_date, optional: true}}
          - name: site_name
            description: The site's name on the customer's statement.
            config: {meta: {type: text, optional: true}}
          - name: rate_per_mw_day
            description: A fixed rate for each nominated MW and business day. The site then bears no charge.
            config: {meta: {type: price, min: 0, optional: true, other_names: [rate_mw_day]}}
          - name: rate_per_mwh
            description: With a fixed rate, what the site's own curtailment earns in dispatch tests and emergencies.
            config: {meta: {type: price, min: 0, optional: true, other_names: [rate_mwh]}}
          - name: tier_schedule
            description: With a fixed rate, the schedule in `performance_tiers` that scales it.
            config: {meta: {type: text, optional: true}}
          - name: shortfall_basis
            description: With a share, whose baseline a shortfall is measured on. Blank is the resource's.
            config: {meta: {type: code, choices: [resource, site], optional: true}}
          - name: charge_cap_share
            description: With a share, the most that a month's charges may take of its payments, such as 0.5.
            config: {meta: {type: factor, min: 0, max: 2, optional: true}}
          - name: holdback_share
            description: The part of a month's earnings that is kept until the season's last month, such as 0.1.
            config: {meta: *share}

      - name: performance_tiers
        description: The steps by which a site's performance scales its fixed pay. Below the lowest it gets nothing.
        config:
          meta:
            scope: {rows: "tier_schedule in (select tier_schedule from ${raw.contributor_terms})"}
            key: [tier_schedule, from_ratio]
            template_for: [hdr_ci]
        columns:
          - name: tier_schedule
            description: The schedule's name, as in `contributor_terms`.
            config: {meta: {type: text, other_names: [schedule]}}
          - name: from_ratio
            description: The least part of its nomination that a site must deliver for this tier, such as 0.9.
            config: {meta: {type: factor, max: 5}}
          - name: factor
            description: What the fixed pay is multiplied by, such as 1.
            config: {meta: {type: factor, min: 0, max: 5}}

      - name: customers
        description: An aggregator's customers, for their statements.
        config:
          meta:
            scope: {rows: "customer_id in (select customer_id from ${raw.contributor_terms})"}
            key: [customer_id]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: customer_id
            description: The customer, as in `contributor_terms`.
            config: {meta: {type: text}}
          - name: name
            description: Its name on a statement.
            config: {meta: {type: text, other_names: [customer_name]}}
          - name: charges_hst
            description: Whether HST is added to what it is paid.
            config: {meta: {type: boolean, optional: true, other_names: [hst]}}
