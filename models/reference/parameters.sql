{{ parameters_in_force(ref('obligation_periods'), ref('parameter_overrides')) }}
