sources:
  - name: raw
    tables:
      - name: location_ids
        description: The numbers by which the IESO's statement files name your resources.
        config:
          meta:
            scope: {rows: resource_id in $resources or resource_id in $points}
            key: [location_id]
        columns:
          - name: location_id
            description: The location, as the statement has it.
            config: {meta: {type: text, other_names: [location]}}
          - name: resource_id
            description: The capacity resource, or the delivery point or intertie as your extracts name it.
            config: {meta: {type: text}}

      - name: invoices
        description: The lines of the IESO's invoices.
        config:
          meta:
            scope: {rows: participant_id = $participant}
            key: [invoice_id, charge_type]
        columns:
          - name: invoice_id
            description: The invoice's number.
            config: {meta: {type: text, other_names: [invoice]}}
          - name: charge_type
            description: The IESO's number for the charge.
            config: {meta: {type: integer, min: 0}}
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month that it bills.
            config: {meta: {type: billing_period}}
          - name: amount
            description: Before tax. Positive if it is paid to the participant, as on a statement.
            config: {meta: {type: dollars}}
          - name: tax
            description: The HST on it, with the same sign.
            config: {meta: {type: dollars, optional: true, other_names: [hst]}}
          - name: invoice_date
            description: The invoice's date.
            config: {meta: {type: date, optional: true}}
          - name: paid_date
            description: The day that it was paid.
            config: {meta: {type: date, optional: true}}

      - name: disputes
        description: The differences that you have disputed, or let stand. `reconcile --dispute` prints the rows.
        config:
          meta:
            scope: {rows: participant_id = $participant}
            key: [dispute_id]
        columns:
          - name: dispute_id
            description: Your name for it.
            config: {meta: {type: text}}
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month of the difference.
            config: {meta: {type: billing_period}}
          - name: resource_id
            description: The resource, as `reconcile` names it. Blank is all of the participant's.
            config: {meta: {type: text, optional: true}}
          - name: charge
            description: The charge's code, such as CAAC, or the IESO's number for it.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day. Blank is the whole month.
            config: {meta: {type: date, optional: true, other_names: [date]}}
          - name: hour_ending
            description: The hour. Blank is the whole day.
            config: {meta: {type: hour, optional: true, other_names: [he, hour]}}
          - name: claimed_amount
            description: Ours less the IESO's, so positive if it is owed to the participant.
            config: {meta: {type: dollars}}
          - name: status
            description: Where it stands. `accepted` is for a difference that you let stand.
            config: {meta: {type: code, choices: [filed, upheld, denied, accepted]}}
          - name: filed_date
            description: The day that the notice of disagreement was filed.
            config: {meta: {type: date, optional: true}}
          - name: reference
            description: The IESO's number for it.
            config: {meta: {type: text, optional: true}}
          - name: note
            description: Anything else, in one line of up to 200 characters.
            config: {meta: {type: text, optional: true}}

      - name: accounts
        description: Your own ledger accounts, for the journal.
        config: {meta: {key: [default_account]}}
        columns:
          - name: default_account
            description: The journal's name for it, such as `ieso_receivable` or a charge's code.
            config: {meta: {type: text, other_names: [default_name, default, name]}}
          - name: account
            description: Your account's number or name.
            config: {meta: {type: text, other_names: [own_account]}}
