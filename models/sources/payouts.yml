sources:
  - name: raw
    tables:
      - name: contributor_terms
        description: An aggregator's contract for a meter. It holds until a later row for that meter.
        config:
          meta:
            scope:
              rows: (meter_id, first_date) in (select (meter_id, terms_date) from ${marts.contributor_shares})
            key: [meter_id, first_date]
            template_for: [hdr_ci, hdr_residential]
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
            description: The customer's part of the meter's payments and charges. The aggregator keeps the rest.
            config: {meta: {type: factor, min: 0, max: 1}}
