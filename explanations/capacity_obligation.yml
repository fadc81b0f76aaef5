# Names leave out the day, so that a figure that holds for many days is one step.
steps:
  cco:
    table: variables.daily_cco
    name: CCO
    value: mw
    unit: MW
    formula:
      cut_mw <> 0: max(0, {held_mw} held − {cut_mw} cut)
      else: held capacity
    inputs:
      - &movements
        step: movement
        by: [resource_id, obligation_period]
        where: input.effective_date <= step.trading_date
      - {step: cut, by: [resource_id, obligation_period], where: input.cut_date <= step.trading_date}

  movement:
    table: variables.capacity_movements
    name: &movement_name
      kind = 'cleared': Cleared UCAP
      kind = 'buyout': Buy-out {source_id} from {effective_date}
      else: Transfer {source_id} from {effective_date}
    value: mw
    unit: MW
    section: ""
    order: [effective_date, source_id nulls first, kind]

  cut:
    table: variables.obligation_cuts
    name: Cut from {cut_date}
    value: mw
    unit: MW
    formula: "{held_mw} held − {kept_mw} kept"
    parameters: [minimum_obligation_mw]
    inputs:
      - {step: ocmw, by: [resource_id, obligation_period]}
      - {step: ucap_adjustment, by: [resource_id, obligation_period]}

  cacp:
    table: variables.cacp
    name: CACP
    value: price
    unit: $/MW-day
    formula: "{daily_value} ÷ {priced_mw} MW"
    assumed_when: daily_value <> price * priced_mw
    inputs:
      - step: movement_price
        by: [resource_id, obligation_period]
        where: input.effective_date <= step.trading_date and input.kind <> 'buyout'

  movement_price:
    table: variables.capacity_movements
    name: *movement_name
    value: price
    unit: $/MW-day
    formula: on {mw} MW
    section: ""
    origin: "{price_source_file} line {price_source_line::varchar}"
    order: [effective_date, source_id nulls first, kind]

  cicap:
    table: variables.cicap
    name: CICAP
    value: mw
    unit: MW
    formula: "{held_mw} held × {icap_part} ÷ {ucap_part}"
    inputs: [*movements]

  cnpf:
    table: variables.cnpf
    name: CNPF
    value: factor
    inputs:
      - {step: parameter, by: [obligation_period, parameter]}

  ocmw:
    table: variables.ocmw
    name: OCMW, determined on {determined_date}
    value: mw
    unit: MW

  cboc:
    table: variables.cboc
    name:
      is_linked: CBOC, from {effective_date}, with the contingent obligation's other season
      else: CBOC, from {effective_date}
    value: mw
    unit: MW

  data_failure:
    table: raw.data_failures
    name: Data failure in {billing_period}

  test_without_data:
    table: variables.tests_without_data
    name: The data of the capacity test of {test_date} is missing
    section: Ch. 7 s. 19.9B.8

  import_call:
    table: variables.import_call_results
    name: Call of {trading_date} hour {hour_ending}
    value: case when is_failed then 'failed' when is_excused then 'excused' else 'met' end
    formula: "{called_mw} MW called, {scheduled_mw} scheduled, {injected_mw} injected"
