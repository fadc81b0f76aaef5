sources:
  - name: raw_auction
    tables:
      # The auction keeps its own copy of these, so that it and settlement never change each other's input.
      - {name: resources, config: {meta: {declared_in: raw}}}
      - {name: resource_members, config: {meta: {declared_in: raw}}}
      - {name: holidays, config: {meta: {declared_in: raw}}}
      - {name: rule_overrides, config: {meta: {declared_in: raw}}}
      - {name: ontario_demand, config: {meta: {declared_in: raw}}}
      - {name: production_history, config: {meta: {declared_in: raw}}}
      - {name: energy_offers, config: {meta: {declared_in: raw}}}
      - {name: standing_offers, config: {meta: {declared_in: raw}}}

      - name: load_findings
        description: What the loader noticed that does not stop the auction.
